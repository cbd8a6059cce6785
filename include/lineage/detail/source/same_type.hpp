// Recognizes classes whose type_info belongs to another shared library.
//
// Most platforms do that themselves. libc++ compares type_infos by address, and a library with hidden visibility has
// copies of its own, so there names must settle it.
#pragma once

#include <lineage/detail/meta/type_name.hpp>

#if LINEAGE_DETAIL_RTTI
#include <typeinfo>

namespace lineage::detail {

inline auto mentions(char const* name, char const* part) noexcept -> bool {
  while (*name != '\0' && !starts_with(name, part)) ++name;
  return *name != '\0';
}

#if LINEAGE_DETAIL_VTABLE_KEY && defined(_LIBCPP_VERSION)

/// Whether a mangled name could belong to two different types: if it has an unnamed namespace, a closure ($), or a Z,
/// which starts a local class or the address of a function or object. A Z inside an identifier means nothing.
inline auto may_be_shared(char const* name) noexcept -> bool {
  if (mentions(name, "_GLOBAL__N") || mentions(name, "$")) return true;
  while (*name != '\0' && *name != 'Z') {
    char const* rest = name;
    int length = 0;
    while (*rest >= '0' && *rest <= '9' && length < 100'000) length = length * 10 + (*rest++ - '0');
    // Digits before an E or an underscore may be a value or an index, so what follows those is read, not skipped.
    bool const is_identifier = *rest != 'E' && *rest != '_' && length != 0 && length <= text_length(rest);
    name = is_identifier ? rest + length : rest == name ? name + 1 : rest;
  }
  return *name == 'Z';
}

inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool {
  return a == b || (starts_with(a.name(), b.name()) && starts_with(b.name(), a.name()) && !may_be_shared(a.name()));
}

template <class T>
auto read_at(void const* address, std::ptrdiff_t offset) noexcept -> T {
  T value{};
  __builtin_memcpy(static_cast<void*>(&value), static_cast<char const*>(address) + offset, sizeof value);
  return value;
}

/// Calls `f(address, is_public)` for each way to a base of the wanted type, in the layout of the Itanium ABI.
template <class F>
void for_each_base(std::type_info const& type, void const* object, std::type_info const& wanted, bool is_public,
                   F const& f) noexcept {
  struct base_record {
    std::type_info const* type;
    long flags;  // 1 if virtual, 2 if public; from bit 8, the offset of the base, or of that offset in the vtable
  };
  constexpr std::ptrdiff_t fields = sizeof(std::type_info);
  if (same_type(type, wanted)) return f(object, is_public);
  if (mentions(typeid(type).name(), "__si_class")) {
    return detail::for_each_base(*read_at<std::type_info const*>(&type, fields), object, wanted, is_public, f);
  }
  unsigned const count = mentions(typeid(type).name(), "__vmi_class") ? read_at<unsigned>(&type, fields + 4) : 0;
  for (unsigned i = 0; i != count; ++i) {
    auto const base = read_at<base_record>(&type, fields + 8 + static_cast<std::ptrdiff_t>(i * sizeof(base_record)));
    std::ptrdiff_t const offset = (base.flags & 1) == 0
                                      ? base.flags >> 8
                                      : read_at<std::ptrdiff_t>(read_at<void const*>(object, 0), base.flags >> 8);
    detail::for_each_base(*base.type, static_cast<char const*>(object) + offset, wanted,
                          is_public && (base.flags & 2) != 0, f);
  }
}

/// The bases of one type that a search has met.
struct found_bases {
  void const* address = nullptr;
  bool is_public = false;
  bool several = false;

  void add(void const* base, bool by_public_way) noexcept {
    several = several || (address != nullptr && address != base);
    address = base;
    is_public = is_public || by_public_way;
  }

  [[nodiscard]] auto only_public_one() const noexcept -> void const* {
    return is_public && !several ? address : nullptr;
  }
};

/// The rules of dynamic_cast, with types compared by same_type. So it fails wherever that cast must.
inline auto cast_by_name(std::type_info const& whole_type, void const* whole, std::type_info const& from_type,
                         void const* from, std::type_info const& to_type) noexcept -> void const* {
  auto const is_public_part_of = [&](std::type_info const& type, void const* object) {
    bool found = false;
    for_each_base(type, object, from_type, true,
                  [&](void const* base, bool is_public) { found = found || (is_public && base == from); });
    return found;
  };
  found_bases down;
  found_bases across;
  for_each_base(whole_type, whole, to_type, true, [&](void const* base, bool is_public) {
    if (is_public_part_of(to_type, base)) down.add(base, true);
    across.add(base, is_public);
  });
  if (down.only_public_one() != nullptr) return down.address;
  return is_public_part_of(whole_type, whole) ? across.only_public_one() : nullptr;
}

/// A dynamic_cast that sees across libraries.
template <class T, class Root>
constexpr auto cast_by_rtti(Root const* object) noexcept -> T const* {
  T const* const found = dynamic_cast<T const*>(object);
  if (found != nullptr || std::is_constant_evaluated()) return found;
  return static_cast<T const*>(
      cast_by_name(typeid(*object), dynamic_cast<void const*>(object), typeid(Root), object, typeid(T)));
}

#else

inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool { return a == b; }

template <class T, class Root>
constexpr auto cast_by_rtti(Root const* object) noexcept -> T const* {
  return dynamic_cast<T const*>(object);
}

#endif

}  // namespace lineage::detail

#endif
