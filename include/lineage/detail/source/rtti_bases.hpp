// Casts and questions about C++ bases at run time, by the rule of same_type.hpp.
#pragma once

#include <lineage/detail/meta/traits.hpp>
#include <lineage/detail/source/same_type.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_VTABLE_KEY

template <class T>
auto read_at(void const* address, std::ptrdiff_t offset) noexcept -> T {
  T value{};
  __builtin_memcpy(static_cast<void*>(&value), static_cast<char const*>(address) + offset, sizeof value);
  return value;
}

/// How a type_info lists its bases.
enum class base_layout { without, single, table };

inline auto base_layout_of(std::type_info const& type) noexcept -> base_layout {
  // This is typeid(type), in a form that a file without RTTI compiles alike.
  auto const* own = read_at<std::type_info const*>(read_at<void const*>(&type, 0), -std::ptrdiff_t{sizeof(void*)});
  for (;;) {
    if (same_text(own->name(), "N10__cxxabiv120__si_class_type_infoE")) return base_layout::single;
    if (same_text(own->name(), "N10__cxxabiv117__class_type_infoE")) return base_layout::without;
    if (same_text(own->name(), "N10__cxxabiv121__vmi_class_type_infoE")) return base_layout::table;
    // A runtime may derive from those three classes, as libstdc++ does for ios_base::failure. So go on to the first
    // base.
    base_layout const own_layout = base_layout_of(*own);
    if (own_layout == base_layout::without) return own_layout;
    own = read_at<std::type_info const*>(
        own, std::ptrdiff_t{sizeof(std::type_info)} + (own_layout == base_layout::single ? 0 : 8));
  }
}

/// Calls `f(address, is_public)` for each way to a base of the wanted type, in the layout of the Itanium ABI.
/// Without an object the addresses are null.
template <class F>
void for_each_base(std::type_info const& type, void const* object, std::type_info const& wanted, bool is_public,
                   F const& f) noexcept {
  struct base_record {
    std::type_info const* type;

    std::ptrdiff_t flags;
  };

  constexpr int virtual_base_flag = 1;
  constexpr int public_base_flag = 2;
  constexpr int offset_shift = 8;  // shifting `flags` gives the offset of the base, or of that offset in the vtable
  constexpr std::ptrdiff_t fields = sizeof(std::type_info);
  if (same_type(type, wanted)) return f(object, is_public);
  base_layout const layout = base_layout_of(type);
  if (layout == base_layout::single) {
    return detail::for_each_base(*read_at<std::type_info const*>(&type, fields), object, wanted, is_public, f);
  }
  unsigned const count = layout == base_layout::table ? read_at<unsigned>(&type, fields + 4) : 0;
  for (unsigned i = 0; i != count; ++i) {
    auto const base = read_at<base_record>(&type, fields + 8 + static_cast<std::ptrdiff_t>(i * sizeof(base_record)));
    char const* address = static_cast<char const*>(object);
    if (object != nullptr) {
      std::ptrdiff_t const offset = base.flags >> offset_shift;
      address += (base.flags & virtual_base_flag) == 0
                     ? offset
                     : read_at<std::ptrdiff_t>(read_at<void const*>(object, 0), offset);
    }
    detail::for_each_base(*base.type, address, wanted, is_public && (base.flags & public_base_flag) != 0, f);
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

/// cast_by_name for a polymorphic object. Its vtable gives the offset to the whole object, and the whole object's type.
inline auto cast_by_vtable(void const* object, std::type_info const& from, std::type_info const& to) noexcept
    -> void const* {
  constexpr std::ptrdiff_t word = sizeof(void*);
  auto const* const vtable = read_at<void const*>(object, 0);
  return cast_by_name(*read_at<std::type_info const*>(vtable, -word),
                      static_cast<char const*>(object) + read_at<std::ptrdiff_t>(vtable, -2 * word), from, object, to);
}

/// Whether a class is, or derives publicly from, another; or `otherwise` where the platform does not tell.
inline auto derives_at_run_time(std::type_info const& type, std::type_info const& base, bool /*otherwise*/) noexcept
    -> bool {
  bool found = false;
  for_each_base(type, nullptr, base, true,
                [&](void const* /*address*/, bool is_public) { found = found || is_public; });
  return found;
}

#else

inline auto derives_at_run_time(std::type_info const& /*type*/, std::type_info const& /*base*/, bool otherwise) noexcept
    -> bool {
  return otherwise;
}

#endif

#if LINEAGE_DETAIL_RTTI

/// What dynamic_cast would give, if it compared types by same_type. Where the ABI lets the bases be read, the real
/// dynamic_cast is not used: it compares types by other rules, and Clang optimizes a cast to a final class into a
/// comparison of vtables.
template <class T, class Root>
constexpr auto cast_by_rtti(Root const* object) noexcept -> T const* {
  if (std::is_constant_evaluated() || LINEAGE_DETAIL_IS_SAME(T, Root)) return dynamic_cast<T const*>(object);

#if LINEAGE_DETAIL_VTABLE_KEY
  return static_cast<T const*>(cast_by_vtable(object, typeid(Root), typeid(T)));
#else
  if (derives<T, Root> && same_type(typeid(*object), typeid(T)))
    return static_cast<T const*>(dynamic_cast<void const*>(object));
  return dynamic_cast<T const*>(object);
#endif
}

#endif

}  // namespace lineage::detail
