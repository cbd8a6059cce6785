// A chain of casts as one expression.
#pragma once

#include <lineage/detail/rtti/forget_types.hpp>
// First, since compilers print the chain of includes that leads to an error.
#include <lineage/detail/mistake/match.hpp>

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"
#endif

#include <lineage/casts.hpp>
#include <lineage/detail/match/matcher.hpp>
#include <lineage/hierarchy.hpp>
#include <lineage/instance.hpp>
#include <lineage/kinds.hpp>
#include <lineage/on_each.hpp>
#include <lineage/ref.hpp>

// As in methods.hpp, argument-dependent lookup must not find these.
namespace lineage::detail::wrappers {

/// Runs the first arm whose parameters accept all the subjects and whose guard holds, and returns its result. Every
/// object must have an arm. The arms all return one type, or else convert to R.
///
///   lineage::match(some_shape)([](box const&) { return 4; }, [](shape const&) { return 0; })
template <class R = from_arms, class... Subjects>
  requires(sizeof...(Subjects) != 0)
[[nodiscard]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto match(
    Subjects&&... subjects) noexcept -> typename matching<R, false, Subjects&&...>::type {
  static_assert(detail::report(blame<typename matching<R, false, Subjects&&...>::mistake>));
  return typename matching<R, false, Subjects&&...>::type(subjects...);
}

/// Works like `match`, but objects may lack an arm, and it raises no `unknown_class`. It gives a `std::optional` of the
/// result, a pointer for a reference, or a `bool` for `void`.
///
///   lineage::try_match(some_shape)([](circle const& c) { return c.radius; }).value_or(0)
template <class R = from_arms, class... Subjects>
  requires(sizeof...(Subjects) != 0)
[[nodiscard]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto try_match(
    Subjects&&... subjects) noexcept -> typename matching<R, true, Subjects&&...>::type {
  static_assert(detail::report(blame<typename matching<R, true, Subjects&&...>::mistake>));
  return typename matching<R, true, Subjects&&...>::type(subjects...);
}

/// Makes an arm that runs only if `guard` agrees. The guard gets the arm's arguments. If it says no, the later arms are
/// tried.
///
///   lineage::when(is_big, [](circle const&) {})
template <class Guard, class Arm>
[[nodiscard]] LINEAGE_DETAIL_INLINE_IN_USER constexpr auto when(Guard&& guard, Arm&& arm)
    -> guarded<kept<Guard>, kept<Arm>> {
  return {static_cast<Guard&&>(guard), static_cast<Arm&&>(arm)};
}

}  // namespace lineage::detail::wrappers

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
