// The one rule for whether two type_infos describe one class: they are the same object, or they have the same name and
// that name is not local to a file or function.
//
// The runtimes' own rules differ from it, and from each other. libc++ compares addresses, although a library with
// hidden visibility has copies of its own. libstdc++ compares names, even those that Clang gives to local classes.
#pragma once

#include <lineage/detail/source/mangled_name.hpp>

#include <typeinfo>

namespace lineage::detail {

inline auto same_text(char const* a, char const* b) noexcept -> bool {
#if LINEAGE_DETAIL_GNU
  return __builtin_strcmp(a, b) == 0;
#else
  while (*a == *b && *a != '\0') ++a, ++b;
  return *a == *b;
#endif
}

inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool {
#ifdef _MSC_VER
  // This ABI goes by names alone, as its dynamic_cast does. Its names tell unnamed namespaces apart, but not classes
  // that are local to two static functions of one name.
  return a == b;
#else
  if (&a == &b) return true;
  if (!same_text(a.name(), b.name())) return false;
#ifndef _LIBCPP_VERSION
  if (a != b || b != a) return false;  // GCC has marked a name as local, in a way that name() hides.
#endif
  name_scope const scope = mangled_name::scope_of(a.name());
  return scope == name_scope::program || (scope == name_scope::unread && a == b);
#endif
}

}  // namespace lineage::detail
