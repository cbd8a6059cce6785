// Turns a small table into the labels of a switch.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>
#include <lineage/detail/config.hpp>

namespace lineage::detail {

inline constexpr int max_switch_labels = 128;

/// The labels of a switch, in the order written. Labels that share a case stand together, and fall through to the last
/// of them, so that the case's code exists once.
struct switch_layout {
  int used;
  int count;  // how many numbers may have a case
  int usual;  // the case for the numbers below `count` that have no label
  unsigned label[extent(max_switch_labels)];
  int runs[extent(max_switch_labels)];  // the case, or none to fall through
};

/// The case that nearly all numbers have, or else the last case. It becomes the default, so the other labels become a
/// few comparisons, as they do in a hand-written switch with a `default`.
template <class Case>
constexpr auto usual_case(Case const* case_of, int count, int last_case) -> int {
  constexpr int most_others = 2;
  for (int candidate = 0; candidate <= most_others && count > 2 * most_others; ++candidate) {
    int others = 0;
    for (int number = 0; number != count; ++number) others += case_of[number] != case_of[candidate] ? 1 : 0;
    if (others <= most_others) return static_cast<int>(case_of[candidate]);
  }
  return last_case;
}

/// `case_of` gives the case for each number below `count`. Any other number gets the last.
/// Neither `count` nor `last_case` may exceed max_switch_labels.
template <class Case>
constexpr auto lay_out_switch(Case const* case_of, int count, int last_case) -> switch_layout {
  switch_layout out{};
  out.count = count;
  out.usual = usual_case(case_of, count, last_case);
  int end_of[extent(max_switch_labels + 2)]{};
  for (int number = 0; number != count; ++number) {
    if (static_cast<int>(case_of[number]) != out.usual) ++end_of[case_of[number] + 1];
  }
  for (int c = 0; c <= last_case; ++c) end_of[c + 1] += end_of[c];
  out.used = end_of[last_case + 1];
  for (int number = 0; number != count; ++number) {
    if (static_cast<int>(case_of[number]) != out.usual)
      out.label[end_of[case_of[number]]++] = static_cast<unsigned>(number);
  }
  for (int i = 0; i != out.used; ++i) {
    auto const c = static_cast<int>(case_of[out.label[i]]);
    out.runs[i] = i + 1 == end_of[c] ? c : none;
  }
  for (int spare = out.used; spare != max_switch_labels; ++spare) {
    out.label[spare] = static_cast<unsigned>(count + spare);
    out.runs[spare] = none;
  }
  return out;
}

/// Whether a switch should use a jump table. If there are only a few runs of neighbouring labels with one case,
/// comparisons beat a table.
template <class Case>
constexpr auto deserves_table(Case const* case_of, int count, int usual) -> bool {
  int runs = 0;
  for (int number = 0; number != count; ++number) {
    if (static_cast<int>(case_of[number]) != usual && (number == 0 || case_of[number] != case_of[number - 1])) ++runs;
  }
  return runs >= 6;
}

/// The most methods that one switch calls with no function in between.
inline constexpr int max_direct_methods = 8;

using direct_label = unsigned long long;

/// Without optimization the labels lie far apart. A table of jumps would otherwise make each generic a quarter larger.
inline constexpr direct_label label_step = LINEAGE_DETAIL_USES_SWITCHES ? 1 : 1024;

/// The labels of such a switch. The `usual` method, unless that is `none`, has no case and takes all other values.
struct direct_labels {
  int usual;
  bool has_case[max_direct_methods];
  direct_label label[max_direct_methods];

  /// Gives method `m` a case at `value`, or else a label that no method has.
  constexpr void set(int m, bool has, unsigned value) {
    has_case[m] = has;
    label[m] = (has ? value : ~0U - static_cast<unsigned>(m)) * label_step;
  }
};

constexpr auto label_places(bool has_cases) -> direct_labels {
  direct_labels out{none, {}, {}};
  for (int m = 0; m != max_direct_methods; ++m) out.set(m, has_cases, static_cast<unsigned>(m));
  return out;
}

/// Number n goes to method n.
inline constexpr direct_labels labels_by_place = label_places(true);

}  // namespace lineage::detail
