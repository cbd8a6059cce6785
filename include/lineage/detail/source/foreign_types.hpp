// Recognizes classes whose type_info belongs to another shared library.
#pragma once

#include <lineage/detail/meta/type_name.hpp>

#if LINEAGE_DETAIL_RTTI
#include <typeinfo>

namespace lineage::detail {

inline auto mentions(char const* name, char const* part) noexcept -> bool {
  while (*name != '\0' && !starts_with(name, part)) ++name;
  return *name != '\0';
}

/// libc++ compares type_infos by address, and a library with hidden visibility has copies of its own. Names settle it,
/// except for classes that are local to a function (Z) or to a file, whose names are not unique.
inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool {
  char const* const name = a.name();
  return a == b || (starts_with(name, b.name()) && starts_with(b.name(), name) && *name != 'Z' &&
                    !mentions(name, "IZ") && !mentions(name, "_GLOBAL__N"));
}

#if LINEAGE_DETAIL_VTABLE_KEY && defined(_LIBCPP_VERSION)

// For the same reason libc++'s dynamic_cast misses the bases of such a class, and an unlisted subclass would act as a
// more general ancestor than it should. This follows the bases by name, in the layout that the Itanium ABI gives them.

template <class T>
auto read_at(void const* address, std::ptrdiff_t offset) noexcept -> T {
  T value{};
  __builtin_memcpy(static_cast<void*>(&value), static_cast<char const*>(address) + offset, sizeof value);
  return value;
}

/// The first public base of the wanted type in an object of the given type, or null.
inline auto base_by_name(std::type_info const& type, void const* object, std::type_info const& wanted) noexcept
    -> void const* {
  struct base_record {
    std::type_info const* type;
    long flags;  // 1 if virtual, 2 if public; from bit 8, the offset of the base, or of that offset in the vtable
  };
  constexpr std::ptrdiff_t fields = sizeof(std::type_info);
  if (same_type(type, wanted)) return object;
  if (mentions(typeid(type).name(), "__si_class"))
    return base_by_name(*read_at<std::type_info const*>(&type, fields), object, wanted);
  unsigned const count = mentions(typeid(type).name(), "__vmi_class") ? read_at<unsigned>(&type, fields + 4) : 0;
  for (unsigned i = 0; i != count; ++i) {
    auto const base = read_at<base_record>(&type, fields + 8 + static_cast<std::ptrdiff_t>(i * sizeof(base_record)));
    if ((base.flags & 2) == 0) continue;
    std::ptrdiff_t const offset = (base.flags & 1) == 0
                                      ? base.flags >> 8
                                      : read_at<std::ptrdiff_t>(read_at<void const*>(object, 0), base.flags >> 8);
    if (void const* const found = base_by_name(*base.type, static_cast<char const*>(object) + offset, wanted))
      return found;
  }
  return nullptr;
}

#endif

/// A dynamic_cast that sees across libraries.
template <class T, class Root>
constexpr auto cast_by_rtti(Root const* object) noexcept -> T const* {
  T const* const found = dynamic_cast<T const*>(object);
#if LINEAGE_DETAIL_VTABLE_KEY && defined(_LIBCPP_VERSION)
  if (found == nullptr && !std::is_constant_evaluated()) {
    return static_cast<T const*>(base_by_name(typeid(*object), dynamic_cast<void const*>(object), typeid(T)));
  }
#endif
  return found;
}

}  // namespace lineage::detail

#endif
