// Wrappers that say what part a method plays. They nest in any order.
#pragma once

#include <lineage/detail/method/bundle.hpp>
#include <lineage/on_each.hpp>

// These are public names of `lineage`. But they take any type, and have common names. Argument-dependent lookup, which
// does not follow a using-directive, would otherwise offer them for every class that derives from `tagged`.
namespace lineage::detail::wrappers {

/// A bundle of methods, spliced in wherever methods are listed.
template <class... Methods>
  requires all_movable<Methods...>
[[nodiscard]] constexpr auto methods(Methods... each) -> bundle<0, Methods...> {
  return detail::make_bundle(each...);
}

/// States the specializers, one for each dispatched parameter, and hands `f` the objects at their exact classes.
/// The specializers need not be C++ bases. An `f` that is no template, and has no need of those classes, is compiled
/// once.
template <class... Specializers, movable F>
[[nodiscard]] constexpr auto on(F f) -> rewrapped<F, wrapping<qualifier::primary, mp_list<Specializers...>>> {
  return detail::rewrap<wrapping<qualifier::primary, mp_list<Specializers...>>>(f);
}

/// Like `on`, but hands `f` a `std::type_identity` of each exact class in place of the object.
///
///   on_type<number>([]<class T>(std::type_identity<T>) { return sizeof(T); })
template <class... Specializers, movable F>
[[nodiscard]] constexpr auto on_type(F f) -> rewrapped<F, wrapping<qualifier::primary, types_under<Specializers...>>> {
  return detail::rewrap<wrapping<qualifier::primary, types_under<Specializers...>>>(f);
}

/// For two dispatched parameters: applies when both have one run-time class, `Class` or a subclass, and hands `f` the
/// objects at that class. It ranks just before a method on (Class, Class).
template <class Class, movable F>
[[nodiscard]] constexpr auto on_same(F f) -> rewrapped<F, wrapping<qualifier::primary, same_class<Class>>> {
  return detail::rewrap<wrapping<qualifier::primary, same_class<Class>>>(f);
}

/// Runs before the primary methods, the most specific first. Its result is ignored.
template <movable F>
[[nodiscard]] constexpr auto before(F f) -> rewrapped<F, wrapping<qualifier::before>> {
  return detail::rewrap<wrapping<qualifier::before>>(f);
}

/// Runs after the primary methods have returned, the most specific last. Its result is ignored.
template <movable F>
[[nodiscard]] constexpr auto after(F f) -> rewrapped<F, wrapping<qualifier::after>> {
  return detail::rewrap<wrapping<qualifier::after>>(f);
}

/// Wraps all the other methods, the most specific outermost. Its `next` runs the rest.
template <movable F>
[[nodiscard]] constexpr auto around(F f) -> rewrapped<F, wrapping<qualifier::around>> {
  return detail::rewrap<wrapping<qualifier::around>>(f);
}

/// `f` takes `auto self` first, before any `next`. It has the generic's signature, and calls the generic that is
/// running: after `with`, the extended one.
template <movable F>
[[nodiscard]] constexpr auto recursive(F f) -> rewrapped<F, wrapping<qualifier::primary, void, void, true>> {
  return detail::rewrap<wrapping<qualifier::primary, void, void, true>>(f);
}

/// Applicable methods are sorted by priority, highest first, and only then by precedence. The default is 0.
template <int N, movable F>
[[nodiscard]] constexpr auto at_priority(F f)
    -> rewrapped<F, wrapping<qualifier::primary, void, void, false, int_<N>>> {
  return detail::rewrap<wrapping<qualifier::primary, void, void, false, int_<N>>>(f);
}

/// For two dispatched parameters: `f` also serves the swapped order. `flip` converts a result between the orders. It is
/// applied to what the swapped `f` returns and to what its `next()` gives it, and to nothing else. To swap other
/// arguments too, give a `mirror` instead.
template <movable F, movable Flip = no_flip>
[[nodiscard]] constexpr auto symmetric(F f, Flip flip = {}) -> rewrapped<F, wrapping<qualifier::primary, void, Flip>> {
  return detail::rewrap<wrapping<qualifier::primary, void, Flip>>(f, std::move(flip));
}

/// Stands in place of the flip of `symmetric`. When the method runs swapped, `g` gets `auto run` and the non-dispatched
/// arguments, calls `run` with those that the method should see, and returns the result. The method's `next` goes
/// through `g` again, so `g` must be its own inverse.
template <movable G>
[[nodiscard]] constexpr auto mirror(G g) -> mirror_function<G> {
  return {stored<G>::of(std::move(g))};
}

}  // namespace lineage::detail::wrappers

namespace lineage {
using namespace detail::wrappers;
}  // namespace lineage
