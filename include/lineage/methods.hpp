// Wrappers that say what part a method plays. They nest in any order.
#pragma once

#include <lineage/detail/method/bundle.hpp>
#include <lineage/on_each.hpp>

// These are public names of `lineage`. But they take any type, and have common names. Argument-dependent lookup, which
// does not follow a using-directive, would otherwise offer them for every class that derives from `tagged`.
namespace lineage::detail::wrappers {

/// Makes a bundle: one value that stands for several methods wherever methods are listed.
///
///   lineage::methods([](circle const&) { return true; })
template <class... Methods>
  requires all_movable<Methods...>
[[nodiscard]] constexpr auto methods(Methods... each) -> bundle<0, Methods...> {
  return detail::make_bundle(each...);
}

/// States the classes that `f` is for, and hands `f` each object as its run-time class. Give one class for each
/// dispatched parameter. The classes need not be C++ bases.
///
///   lineage::on<shape>([](auto const& object) { return int{sizeof object}; })
template <class... Specializers, movable F>
[[nodiscard]] constexpr auto on(F f) -> rewrapped<F, wrapping<qualifier::primary, mp_list<Specializers...>>> {
  return detail::rewrap<wrapping<qualifier::primary, mp_list<Specializers...>>>(f);
}

/// Works like `on`, but hands `f` a `std::type_identity` of each run-time class in place of the object.
///
///   lineage::on_type<box>([]<class T>(std::type_identity<T>) { return T().side; })
template <class... Specializers, movable F>
[[nodiscard]] constexpr auto on_type(F f) -> rewrapped<F, wrapping<qualifier::primary, types_under<Specializers...>>> {
  return detail::rewrap<wrapping<qualifier::primary, types_under<Specializers...>>>(f);
}

/// Makes a method for two arguments that have the same run-time class, which is `Class` or a subclass. A subclass that
/// the hierarchy does not list counts as its listed ancestor.
///
///   lineage::on_same<shape>([](auto const&, auto const&) { return 1; })
template <class Class, movable F>
[[nodiscard]] constexpr auto on_same(F f) -> rewrapped<F, wrapping<qualifier::primary, same_class<Class>>> {
  return detail::rewrap<wrapping<qualifier::primary, same_class<Class>>>(f);
}

/// Makes `f` run before the primary methods. The most specific runs first.
///
///   lineage::before([](box const&) { std::cout << "a box: "; })
template <movable F>
[[nodiscard]] constexpr auto before(F f) -> rewrapped<F, wrapping<qualifier::before>> {
  return detail::rewrap<wrapping<qualifier::before>>(f);
}

/// Makes `f` run after the primary methods have returned. The most specific runs last.
///
///   lineage::after([](shape const&) { std::cout << "counted "; })
template <movable F>
[[nodiscard]] constexpr auto after(F f) -> rewrapped<F, wrapping<qualifier::after>> {
  return detail::rewrap<wrapping<qualifier::after>>(f);
}

/// Makes `f` run in place of all the other methods, which it can run by calling `next`.
///
///   lineage::around([](auto next, shape const&) { return 2 * next(); })
template <movable F>
[[nodiscard]] constexpr auto around(F f) -> rewrapped<F, wrapping<qualifier::around>> {
  return detail::rewrap<wrapping<qualifier::around>>(f);
}

/// Gives `f` a first parameter, `auto self`, which calls the generic that is running.
///
///   lineage::recursive([](auto self, circle const&) { return self(crate); })
template <movable F>
[[nodiscard]] constexpr auto recursive(F f) -> rewrapped<F, wrapping<qualifier::primary, void, void, true>> {
  return detail::rewrap<wrapping<qualifier::primary, void, void, true>>(f);
}

/// Sorts `f` before all methods of a lower priority, however specific they are. The default is 0.
///
///   lineage::at_priority<1>([](auto next, lineage::anything) { return 10 + next(); })
template <int N, movable F>
[[nodiscard]] constexpr auto at_priority(F f)
    -> rewrapped<F, wrapping<qualifier::primary, void, void, false, int_<N>>> {
  return detail::rewrap<wrapping<qualifier::primary, void, void, false, int_<N>>>(f);
}

/// Makes a method on two classes serve the swapped order too. The optional `flip` converts the result when the
/// arguments were swapped. It may be a `mirror`.
///
///   lineage::symmetric([](box const&, circle const&) { return 1; }, std::negate<>())
template <movable F, movable Flip = no_flip>
[[nodiscard]] constexpr auto symmetric(F f, Flip flip = {}) -> rewrapped<F, wrapping<qualifier::primary, void, Flip>> {
  return detail::rewrap<wrapping<qualifier::primary, void, Flip>>(f, std::move(flip));
}

/// Makes a `flip` for `symmetric` that also rearranges the arguments that are not dispatched. `g` gets `auto run` and
/// those arguments, and calls `run` with the arguments that the method should see.
///
///   lineage::mirror([](auto run, int a, int b) { return run(b, a); })
template <movable G>
[[nodiscard]] constexpr auto mirror(G g) -> mirror_function<G> {
  return {stored<G>::of(std::move(g))};
}

}  // namespace lineage::detail::wrappers

namespace lineage {
using namespace detail::wrappers;
}  // namespace lineage
