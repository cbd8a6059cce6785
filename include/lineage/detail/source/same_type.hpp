// The one rule for whether two type_infos describe one class: they are the same object, or they have the same name and
// that name is not local to a file or function.
//
// The runtimes' own rules differ from it, and from each other. libc++ compares addresses, although a library with
// hidden visibility has copies of its own. libstdc++ compares names, even those that Clang gives to local classes.
#pragma once

#include <lineage/detail/meta/type_name.hpp>

#include <typeinfo>

namespace lineage::detail {

inline auto mentions(char const* name, char const* part) noexcept -> bool {
  while (*name != '\0' && !starts_with(name, part)) ++name;
  return *name != '\0';
}

/// Whether two different types could have this mangled name:
///   3dog, 3boxIXadL_Z4barkvEEE       ->  false
///   N12_GLOBAL__N_13dogE, Z4mainE3dog  ->  true, as for a closure ($) or the address of something static (L_ZL)
inline auto is_local_name(char const* name) noexcept -> bool {
  if (mentions(name, "_GLOBAL__N") || mentions(name, "$")) return true;
  auto const is_digit = [](char c) { return c >= '0' && c <= '9'; };
  for (bool in_address = false; *name != '\0';) {
    if (starts_with(name, "L_Z")) {
      in_address = true;
      name += 3;
      continue;
    }
    if (*name == 'Z' || (in_address && *name == 'L' && is_digit(name[1]))) return true;
    char const* rest = name;
    int length = 0;
    while (is_digit(*rest) && length < 100'000) length = length * 10 + (*rest++ - '0');
    // Digits before an E or an underscore may be a value or an index, so what follows those is read, not skipped.
    bool const is_identifier = *rest != 'E' && *rest != '_' && length != 0 && length <= text_length(rest);
    name = is_identifier ? rest + length : rest == name ? name + 1 : rest;
  }
  return false;
}

#ifdef _LIBCPP_VERSION
inline constexpr bool runtime_compares_names = false;
#else
inline constexpr bool runtime_compares_names = true;
#endif

inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool {
#ifdef _MSC_VER
  return a == b;  // Microsoft's names are unique already.
#else
  if (&a == &b) return true;
  bool const named_alike =
      runtime_compares_names ? a == b : starts_with(a.name(), b.name()) && starts_with(b.name(), a.name());
  return named_alike && !is_local_name(a.name());
#endif
}

}  // namespace lineage::detail
