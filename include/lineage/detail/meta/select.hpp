// Runs one of several cases, chosen by a number known only at run time.
#pragma once

#include <lineage/detail/algorithm/switch_layout.hpp>
#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

constexpr auto lay_out_one_label_each(int last_case) -> switch_layout {
  switch_layout out{last_case, last_case, last_case, {}, {}};
  for (int i = 0; i != max_switch_labels; ++i) {
    out.label[i] = static_cast<unsigned>(i);
    out.runs[i] = i < last_case ? i : none;
  }
  return out;
}

/// Number n goes to case n.
template <int LastCase>
struct one_label_each {
  static constexpr bool keep_apart = false;
  static constexpr switch_layout layout = lay_out_one_label_each(LastCase);
};

/// Each of `Count` numbers goes to the case that `Cells::cells` gives it, so the switch's own jump table stands in for
/// that table of cells.
template <class Cells, int Count, int LastCase>
struct labels_by_cell {
  static constexpr switch_layout layout = lay_out_switch(Cells::cells.at, Count, LastCase);
  static constexpr bool keep_apart = deserves_table(Cells::cells.at, Count, layout.usual);
};

/// These stand in place of labels, and select through several switches or through a table of pointers. Number n then
/// goes to case n.
struct in_slices {};
struct by_pointers {};

/// The labels for cases that are always worth a switch. Each case must take no stack of its own, or not be forced
/// inline.
template <int LastCase>
using switches_for = if_<(LastCase <= max_switch_labels), one_label_each<LastCase>, in_slices>;

/// The labels for any other cases: a switch where the build uses switches and one is enough, and otherwise a table of
/// pointers. A device always gets switches.
template <int LastCase>
using labels_for = if_<LINEAGE_DETAIL_DEVICE_PATHS || (LINEAGE_DETAIL_USES_SWITCHES && LastCase <= max_switch_labels),
                       switches_for<LastCase>, by_pointers>;

template <class Cases, int First, int Count>
struct slice_of {
  static constexpr int last = Count - 1;

  using labels = switches_for<last>;

  template <int I>
  using at = typename Cases::template at<First + I>;
};

/// A case's own `run` may be forced inline, and so must not have its address taken.
template <class Case, class R, class... Args>
constexpr auto run_case(Args... args) -> R {
  return Case::run(args...);  // NOLINT(performance-unnecessary-value-param)
}

/// A pointer to each of `at<0>::run` to `at<last>::run`.
template <class Signature, class Cases, class Numbers = indices<Cases::last + 1>>
struct case_pointers;

template <class R, class... Args, class Cases, int... Is>
struct case_pointers<R(Args...), Cases, ints<Is...>> {
  static constexpr R (*at[sizeof...(Is)])(Args...) = {&run_case<typename Cases::template at<Is>, R, Args...>...};
};

// Labels that share code fall through to it. `if (false)` lets each write its own label_note when it is jumped to, and
// skips that write on the way through.
// clang-format off
#if LINEAGE_DETAIL_MERGES_LABELS
#define LINEAGE_DETAIL_CASE(n) if (false) { case labels::layout.label[n]: if constexpr (labels::keep_apart && (n) < labels::layout.used) note.label = n; }
#else
#define LINEAGE_DETAIL_CASE(n) case labels::layout.label[n]:
#endif
#define LINEAGE_DETAIL_LABEL(n) \
  LINEAGE_DETAIL_CASE(n) \
  if constexpr (labels::layout.runs[n] != none) return Cases::template at<labels::layout.runs[n]>::run(args...);
#define LINEAGE_DETAIL_DEFAULT \
  default: \
    if constexpr (labels::layout.usual != Cases::last) { \
      if (number < static_cast<unsigned>(labels::layout.count)) return Cases::template at<labels::layout.usual>::run(args...); \
    } \
    break;
// Spelled out, since each level of macro adds three lines to a compile error.
#define LINEAGE_DETAIL_LABELS_16(n) \
  LINEAGE_DETAIL_LABEL((n) + 0) LINEAGE_DETAIL_LABEL((n) + 1) LINEAGE_DETAIL_LABEL((n) + 2) \
  LINEAGE_DETAIL_LABEL((n) + 3) LINEAGE_DETAIL_LABEL((n) + 4) LINEAGE_DETAIL_LABEL((n) + 5) \
  LINEAGE_DETAIL_LABEL((n) + 6) LINEAGE_DETAIL_LABEL((n) + 7) LINEAGE_DETAIL_LABEL((n) + 8) \
  LINEAGE_DETAIL_LABEL((n) + 9) LINEAGE_DETAIL_LABEL((n) + 10) LINEAGE_DETAIL_LABEL((n) + 11) \
  LINEAGE_DETAIL_LABEL((n) + 12) LINEAGE_DETAIL_LABEL((n) + 13) LINEAGE_DETAIL_LABEL((n) + 14) \
  LINEAGE_DETAIL_LABEL((n) + 15)
#define LINEAGE_DETAIL_LABELS_64(n) \
  LINEAGE_DETAIL_LABELS_16(n) LINEAGE_DETAIL_LABELS_16((n) + 16) \
  LINEAGE_DETAIL_LABELS_16((n) + 32) LINEAGE_DETAIL_LABELS_16((n) + 48)
// clang-format on

template <class Labels>
concept keeps_apart = Labels::keep_apart;

/// Runs the case that `number` selects. The `Cases` have:
///   at<I>::run(args...)  for I up to `last`, which takes every number that no other case does
///   labels               whose `layout` gives each number its case
LINEAGE_DETAIL_QUIET_BEGIN
template <class Cases, class R, class Number, class... Args>
LINEAGE_DETAIL_INLINE constexpr auto select(Number number, Args const&... args) -> R {
  using labels LINEAGE_DETAIL_NO_DEBUG = typename Cases::labels;
#if LINEAGE_DETAIL_MERGES_LABELS
  [[maybe_unused]] if_<keeps_apart<labels>, label_note, nothing> note;
#endif
  // The shorter switches spare most generics the instantiation of unused labels. The default comes first, or GCC would
  // take the `if` of the first label for unreachable code.
  // clang-format off
  if constexpr (std::is_same_v<labels, by_pointers>) {
    return case_pointers<R(Args const&...), Cases>::at[number](args...);
  } else if constexpr (std::is_same_v<labels, in_slices>) {
    constexpr int half = (Cases::last / max_switch_labels + 1) / 2 * max_switch_labels;
    if (number < unsigned{half}) return detail::select<slice_of<Cases, 0, half>, R>(number, args...);
    return detail::select<slice_of<Cases, half, Cases::last + 1 - half>, R>(number - unsigned{half}, args...);
  } else if constexpr (labels::layout.used <= 16) {
    switch (number) { LINEAGE_DETAIL_DEFAULT LINEAGE_DETAIL_LABELS_16(0) }
  } else if constexpr (labels::layout.used <= 64) {
    switch (number) { LINEAGE_DETAIL_DEFAULT LINEAGE_DETAIL_LABELS_64(0) }
  } else {
    switch (number) { LINEAGE_DETAIL_DEFAULT LINEAGE_DETAIL_LABELS_64(0) LINEAGE_DETAIL_LABELS_64(64) }
  }
  return Cases::template at<Cases::last>::run(args...);
  // clang-format on
}

LINEAGE_DETAIL_QUIET_END

#undef LINEAGE_DETAIL_LABELS_64
#undef LINEAGE_DETAIL_LABELS_16
#undef LINEAGE_DETAIL_CASE
#undef LINEAGE_DETAIL_DEFAULT
#undef LINEAGE_DETAIL_LABEL

}  // namespace lineage::detail
