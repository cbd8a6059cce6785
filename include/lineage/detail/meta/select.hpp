// Runs one of several cases, chosen by a number known only at run time.
#pragma once

#include <lineage/detail/algorithm/switch_layout.hpp>
#include <lineage/detail/config.hpp>
#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

/// Up to here a switch, whose cases inline into the caller. Beyond, a table of pointers, which keeps callers small.
inline constexpr int max_switch_cases = 64;

/// Number n goes to case n.
template <int LastCase>
struct one_label_each {
  static constexpr switch_layout layout = [] {
    switch_layout out{LastCase, {}, {}};
    for (int i = 0; i != max_switch_labels; ++i) {
      out.label[i] = static_cast<unsigned>(i);
      out.runs[i] = i < LastCase ? i : none;
    }
    return out;
  }();
};

template <class Signature, class Cases>
struct case_pointers;

template <class R, class... Args, class... Cases>
struct case_pointers<R(Args...), mp_list<Cases...>> {
  static constexpr R (*at[sizeof...(Cases)])(Args...) = {&Cases::run...};
};

// clang-format off
#define LINEAGE_DETAIL_LABEL(n) \
  case Routes::layout.label[n]: \
    if constexpr (Routes::layout.runs[n] != none) return type_at<Cases, Routes::layout.runs[n]>::run(args...); \
    [[fallthrough]];
#define LINEAGE_DETAIL_LABELS_4(n) \
  LINEAGE_DETAIL_LABEL(n) LINEAGE_DETAIL_LABEL((n) + 1) LINEAGE_DETAIL_LABEL((n) + 2) LINEAGE_DETAIL_LABEL((n) + 3)
#define LINEAGE_DETAIL_LABELS_16(n) \
  LINEAGE_DETAIL_LABELS_4(n) LINEAGE_DETAIL_LABELS_4((n) + 4) \
  LINEAGE_DETAIL_LABELS_4((n) + 8) LINEAGE_DETAIL_LABELS_4((n) + 12)
#define LINEAGE_DETAIL_LABELS_32(n) LINEAGE_DETAIL_LABELS_16(n) LINEAGE_DETAIL_LABELS_16((n) + 16)
// clang-format on

template <class Signature>
struct selector;

/// Each case has a static `run`. The last case takes every number that no other does.
template <class R, class... Args>
struct selector<R(Args...)> {
  /// Runs the case that `Routes::layout` gives the number.
  template <class Cases, class Routes, class Number>
  LINEAGE_DETAIL_INLINE static constexpr auto route(Number number, Args... args) -> R {
    // The short switch spares most generics the instantiation of a hundred idle labels.
    // clang-format off
    if constexpr (Routes::layout.used <= 32) {
      switch (number) { LINEAGE_DETAIL_LABELS_32(0) default: break; }
    } else {
      switch (number) {
        LINEAGE_DETAIL_LABELS_32(0) LINEAGE_DETAIL_LABELS_32(32) LINEAGE_DETAIL_LABELS_32(64) LINEAGE_DETAIL_LABELS_32(96)
        default: break;
      }
    }
    // clang-format on
    return type_at<Cases, length_of<Cases> - 1>::run(args...);
  }

  /// Runs the case at a position in the list, which must be within it.
  template <class Cases>
  LINEAGE_DETAIL_INLINE static constexpr auto run(unsigned position, Args... args) -> R {
    if constexpr (length_of<Cases> - 1 > max_switch_cases) {
      return case_pointers<R(Args...), Cases>::at[position](args...);
    } else {
      return route<Cases, one_label_each<length_of<Cases> - 1>>(position, args...);
    }
  }
};

#undef LINEAGE_DETAIL_LABELS_32
#undef LINEAGE_DETAIL_LABELS_16
#undef LINEAGE_DETAIL_LABELS_4
#undef LINEAGE_DETAIL_LABEL

}  // namespace lineage::detail
