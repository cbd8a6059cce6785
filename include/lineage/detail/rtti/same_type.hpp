// The one rule for whether two type_infos describe one class: they are the same object, or they have the same name and
// that name is not local to a file or function.
//
// The runtimes' own rules differ from it, and from each other. libc++ compares addresses, although a library with
// hidden visibility has copies of its own. libstdc++ compares names, even those that Clang gives to local classes.
#pragma once

#include <lineage/detail/rtti/mangled_name.hpp>

#include <typeinfo>

namespace lineage::detail {

#ifndef _MSC_VER
/// same_type, for two type_infos with one name.
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_COLD inline auto are_copies(std::type_info const& a,
                                                                     std::type_info const& b) noexcept -> bool {
#ifndef _LIBCPP_VERSION
  if (a != b || b != a) return false;  // GCC has marked a name as local, in a way that name() hides.
#endif
  name_scope const scope = mangled_name::scope_of(a.name());
  return scope == name_scope::program || (scope == name_scope::unread && a == b);
}
#endif

LINEAGE_DETAIL_PER_BINARY inline auto same_type(std::type_info const& a, std::type_info const& b) noexcept -> bool {
#ifdef _MSC_VER
  // This ABI goes by names alone, as its dynamic_cast does. Its names tell unnamed namespaces apart, but not classes
  // that are local to two static functions of one name.
  return a == b;
#else
  return &a == &b || (*a.name() == *b.name() && same_text(a.name(), b.name()) && are_copies(a, b));
#endif
}

}  // namespace lineage::detail
