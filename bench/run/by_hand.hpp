// The floor: one switch on both kind fields, with the bodies inlined and no check of the range.
#pragma once

#include "tree.hpp"

namespace bench {

inline constexpr std::size_t pair_count = std::size_t{leaf_count} * leaf_count;

template <int Leaf>
leaf<with_kind, Leaf> const& as_leaf(root<with_kind> const& object) {
  return static_cast<leaf<with_kind, Leaf> const&>(object);
}

inline unsigned pair_of(root<with_kind> const& a, root<with_kind> const& b) {
  return static_cast<unsigned>(a.kind * leaf_count + b.kind);
}

#define BENCH_CASE(first, second)       \
  case (first) * leaf_count + (second): \
    return f(as_leaf<first>(a), as_leaf<second>(b));
#define BENCH_ROW(first) \
  BENCH_CASE(first, 0)   \
  BENCH_CASE(first, 1)   \
  BENCH_CASE(first, 2)   \
  BENCH_CASE(first, 3) BENCH_CASE(first, 4) BENCH_CASE(first, 5) BENCH_CASE(first, 6) BENCH_CASE(first, 7)

template <class F>
[[gnu::always_inline, gnu::flatten]] inline int switch_on_pair(root<with_kind> const& a, root<with_kind> const& b,
                                                               F f) {
  // clang-format off
  switch (pair_of(a, b)) {
    BENCH_ROW(0) BENCH_ROW(1) BENCH_ROW(2) BENCH_ROW(3) BENCH_ROW(4) BENCH_ROW(5) BENCH_ROW(6) BENCH_ROW(7)
    default: __builtin_unreachable();
  }
  // clang-format on
}

#undef BENCH_CASE
#define BENCH_CASE(first, second) \
  case second:                    \
    return f(as_leaf<second>(a));

template <class F>
[[gnu::always_inline, gnu::flatten]] inline int switch_on(root<with_kind> const& a, F f) {
  // clang-format off
  switch (a.kind) {
    BENCH_ROW(0)
    default: __builtin_unreachable();
  }
  // clang-format on
}

#undef BENCH_ROW
#undef BENCH_CASE

}  // namespace bench
