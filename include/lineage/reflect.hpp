// Hierarchies and methods without lists, by C++26 reflection.
#pragma once

#ifndef __cpp_impl_reflection
#error \
    "lineage: <lineage/reflect.hpp> needs C++26 reflection; use g++ 16 with -std=c++26 -freflection, or list the classes with lineage::deduced."
#else

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/reflect/classes.hpp>
#include <lineage/detail/reflect/functions.hpp>
#include <lineage/detail/reflect/same_in_all_files.hpp>

namespace lineage {

/// Declares each root, and then each complete class of the scope that derives publicly from a root.
///
///   lineage::classes_in<^^space, abstract<space::body>>
template <std::meta::info Scope, class... Roots>
using classes_in = detail::reflected_classes<Scope, Roots...>;

/// Returns a bundle of the functions in the scope that have this name, and that the caller may access.
///
///   lineage::methods_in<^^space, "collide">()
template <std::meta::info Scope, detail::function_name Name,
          class Found = typename[:detail::find_overloads(Scope, Name, std::meta::access_context::current()):]>
[[nodiscard]] constexpr auto methods_in() noexcept -> Found {
  return {};
}

}  // namespace lineage

#endif
