// Wrappers that say what part a method plays.
#pragma once

#include <lineage/detail/dispatch/parts.hpp>

namespace lineage {

/// As a method's parameter, or in `on`: any class. Ranks after every other specializer.
struct anything {
  constexpr anything() noexcept = default;

  template <class T>
  constexpr anything(T const& /*ignored*/) noexcept {}  // NOLINT(google-explicit-constructor)
};

namespace detail {

/// A bundle in a wrapper is held as if it were a function, until the generic reports the conflict.
template <class F>
using wrapped = if_<is_bundle<F>, method<F, wrapping<qualifier::primary, void, void, true>>, part_for<F>>;

/// The wrapping of F with one more wrapper. Primary and void mean that the new wrapper is silent on that point.
template <class F, qualifier Role, class On, class Flip, class Old = wrapped<F>>
using rewrapped = method<
    typename Old::function_type,
    wrapping<Role == qualifier::primary ? Old::role : Role, first_non_void<On, typename Old::on>,
             first_non_void<Flip, typename Old::flip>,
             Old::conflict || (Role != qualifier::primary && Old::role != qualifier::primary) ||
                 (!is_void<On> && !is_void<typename Old::on>) || (!is_void<Flip> && !is_void<typename Old::flip>)>>;

template <qualifier Role, class On, class Flip, class F>
constexpr auto rewrap(F& given, flip_type<Flip> flip = {}) -> rewrapped<F, Role, On, Flip> {
  if constexpr (!is_part<F> || is_bundle<F>) {
    return {{}, {std::move(given)}, std::move(flip)};
  } else if constexpr (is_void<Flip>) {
    return {{}, std::move(given.callable), std::move(given.flipper)};
  } else {
    return {{}, std::move(given.callable), std::move(flip)};
  }
}

}  // namespace detail

// These take any type, and have common names. Argument-dependent lookup, which does not follow a using-directive, would
// otherwise offer them for every class that derives from `tagged`.
namespace detail::wrappers {

/// A bundle of methods, spliced in wherever methods are listed.
template <class... Methods>
  requires detail::all_movable<Methods...>
[[nodiscard]] constexpr auto methods(Methods... each) -> detail::bundle_of<Methods...> {
  return detail::make_bundle(each...);
}

/// States the specializers, one for each dispatched parameter, and hands `f` the objects at their exact classes.
/// The specializers need not be C++ bases.
template <class... Specializers, detail::movable F>
[[nodiscard]] constexpr auto on(F f)
    -> detail::rewrapped<F, detail::qualifier::primary, detail::mp_list<Specializers...>, void> {
  return detail::rewrap<detail::qualifier::primary, detail::mp_list<Specializers...>, void>(f);
}

/// Runs before the primary methods, the most specific first. Its result is ignored.
template <detail::movable F>
[[nodiscard]] constexpr auto before(F f) -> detail::rewrapped<F, detail::qualifier::before, void, void> {
  return detail::rewrap<detail::qualifier::before, void, void>(f);
}

/// Runs after the primary methods have returned, the most specific last. Its result is ignored.
template <detail::movable F>
[[nodiscard]] constexpr auto after(F f) -> detail::rewrapped<F, detail::qualifier::after, void, void> {
  return detail::rewrap<detail::qualifier::after, void, void>(f);
}

/// Wraps all the other methods, the most specific outermost. Its `next` runs the rest.
template <detail::movable F>
[[nodiscard]] constexpr auto around(F f) -> detail::rewrapped<F, detail::qualifier::around, void, void> {
  return detail::rewrap<detail::qualifier::around, void, void>(f);
}

/// For two dispatched parameters: `f` also serves the swapped order. `flip` converts a result between the orders. It is
/// applied to what the swapped `f` returns and to what its `next()` gives it, and to nothing else.
template <detail::movable F, detail::movable Flip = detail::no_flip>
[[nodiscard]] constexpr auto symmetric(F f, Flip flip = {})
    -> detail::rewrapped<F, detail::qualifier::primary, void, Flip> {
  return detail::rewrap<detail::qualifier::primary, void, Flip>(f, std::move(flip));
}

}  // namespace detail::wrappers

using namespace detail::wrappers;

}  // namespace lineage
