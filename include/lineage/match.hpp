// A chain of casts as one expression.
#pragma once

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

/// Takes the arms in a second pair of brackets, and runs the first whose parameters accept the subjects. Every object
/// must have an arm. The arms all return one type, or else convert to R.
///
///   match(shape)([](circle const&) { return 0; }, [](shape const&) { return 4; })
template <class R = from_arms, class... Subjects>
  requires(sizeof...(Subjects) != 0)
[[nodiscard]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto match(
    Subjects&&... subjects) noexcept -> typename matching<R, false, Subjects&&...>::type {
  static_assert(detail::report(blame<typename matching<R, false, Subjects&&...>::mistake>));
  return typename matching<R, false, Subjects&&...>::type(subjects...);
}

/// Like `match`, but objects may lack an arm. It gives a `std::optional` of the result, a pointer for a reference, or a
/// `bool` for `void`.
///
///   if (auto size = try_match(shape)([](circle const& c) { return c.radius; })) return *size;
template <class R = from_arms, class... Subjects>
  requires(sizeof...(Subjects) != 0)
[[nodiscard]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto try_match(
    Subjects&&... subjects) noexcept -> typename matching<R, true, Subjects&&...>::type {
  static_assert(detail::report(blame<typename matching<R, true, Subjects&&...>::mistake>));
  return typename matching<R, true, Subjects&&...>::type(subjects...);
}

/// An arm that runs only if `guard`, which gets the same arguments, agrees. Otherwise the later arms are tried.
///
///   when([](number const& n) { return n.value < 0; }, [](number const&) { return "negative"; })
template <class Guard, class Arm>
[[nodiscard]] LINEAGE_DETAIL_INLINE_IN_USER constexpr auto when(Guard&& guard, Arm&& arm)
    -> guarded<kept<Guard>, kept<Arm>> {
  return {static_cast<Guard&&>(guard), static_cast<Arm&&>(arm)};
}

}  // namespace lineage::detail::wrappers

#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif
