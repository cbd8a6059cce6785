// Runs one of several cases, chosen by a number known only at run time.
#pragma once

#include <lineage/detail/config.hpp>
#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

/// Up to here a switch, whose cases inline into the caller. Beyond, a table of pointers, which keeps callers small.
inline constexpr int max_switch_cases = 32;

template <class Signature, class Cases>
struct case_pointers;

template <class R, class... Args, class... Cases>
struct case_pointers<R(Args...), mp_list<Cases...>> {
  static constexpr R (*at[sizeof...(Cases)])(Args...) = {&Cases::run...};
};

template <class Signature>
struct selector;

template <class R, class... Args>
struct selector<R(Args...)> {
  /// Calls the static `run` of case number `which`, which must be in the list. Larger numbers get the last case.
  template <class Cases>
  LINEAGE_DETAIL_INLINE static constexpr auto run(unsigned which, Args... args) -> R {
    constexpr int last = length_of<Cases> - 1;
    if constexpr (last > max_switch_cases) {
      return case_pointers<R(Args...), Cases>::at[which < unsigned{last} ? which : unsigned{last}](args...);
    } else {
#define LINEAGE_DETAIL_CASE(n)                                        \
  case n:                                                             \
    if constexpr ((n) < last) return type_at<Cases, n>::run(args...); \
    break;
#define LINEAGE_DETAIL_CASES(n) \
  LINEAGE_DETAIL_CASE(n) LINEAGE_DETAIL_CASE((n) + 1) LINEAGE_DETAIL_CASE((n) + 2) LINEAGE_DETAIL_CASE((n) + 3)
      // clang-format off
      switch (which) {
        LINEAGE_DETAIL_CASES(0) LINEAGE_DETAIL_CASES(4) LINEAGE_DETAIL_CASES(8) LINEAGE_DETAIL_CASES(12)
        LINEAGE_DETAIL_CASES(16) LINEAGE_DETAIL_CASES(20) LINEAGE_DETAIL_CASES(24) LINEAGE_DETAIL_CASES(28)
        default: break;
      }
      // clang-format on
#undef LINEAGE_DETAIL_CASES
#undef LINEAGE_DETAIL_CASE
      return type_at<Cases, last>::run(args...);
    }
  }
};

}  // namespace lineage::detail
