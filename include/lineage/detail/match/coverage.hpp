// Finds which subjects the arms of a match leave unhandled, in constexpr code over integers.
//
// Each subject has some *cases*. An arm accepts a set of cases for each subject, and so a *box* of their combinations.
// Subtracting one box from another leaves at most one box for each subject. So no step has to visit every combination.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>

namespace lineage::detail {

using case_word = unsigned long long;

constexpr auto words_for_cases(int cases) noexcept -> int { return (cases + 63) / 64; }

/// The bit set of the cases with these numbers. `none` stands for no case.
template <int Size, std::size_t Count>
constexpr auto case_set_of(int const (&cases)[Count]) -> array<case_word, words_for_cases(Size)> {
  array<case_word, words_for_cases(Size)> out{};
  for (int const c : cases) {
    if (c != none) out.at[c / 64] |= case_word{1} << (c % 64);
  }
  return out;
}

template <std::size_t Size>
constexpr auto case_set_from(bool const (&flags)[Size]) -> array<case_word, words_for_cases(Size)> {
  array<case_word, words_for_cases(Size)> out{};
  for (std::size_t c = 0; c != Size; ++c) out.at[c / 64] |= case_word{flags[c]} << (c % 64);
  return out;
}

/// A set of cases as a type: how many the subject has, and which of them.
template <bool... Flags>
struct flagged_cases {
  static constexpr int size = sizeof...(Flags);
  static constexpr auto set = detail::case_set_from({Flags...});
};

/// A box is an array with a set for each subject.
using case_box = case_word const* const*;

struct coverage {
  int subjects;
  int const* sizes;        // the number of cases of each subject
  case_box const* boxes;   // for each arm
  bool const* is_guarded;  // for each arm; a guarded arm may refuse any part of its box

  [[nodiscard]] static constexpr auto has(case_word const* set, int c) -> bool {
    return (set[c / 64] >> (c % 64) & 1) != 0;
  }

  [[nodiscard]] constexpr auto meet(case_box a, case_box b) const -> bool {
    for (int s = 0; s != subjects; ++s) {
      int w = (sizes[s] + 63) / 64;
      while (w != 0 && (a[s][w - 1] & b[s][w - 1]) == 0) --w;
      if (w == 0) return false;
    }
    return true;
  }

  /// Calls `visit` for boxes that together hold the part of `box` that no arm before `end` is sure to take. `box` must
  /// not be empty. Stops and returns true as soon as `visit` returns true.
  template <class Visit>
  constexpr auto each_leftover(case_box box, int end, Visit const& visit) const -> bool {
    // Usually the last arm takes everything, and then the other arms need not be examined.
    return !(end != 0 && !is_guarded[end - 1] && contains(boxes[end - 1], box)) && subtract(box, 0, end, visit);
  }

  /// Calls `visit` for each combination in a box, as the number of a case for each subject, until that returns true.
  template <class Visit>
  constexpr auto each_combination(case_box box, int* cases, Visit const& visit, int subject = 0) const -> bool {
    if (subject == subjects) return visit(cases);
    for (int c = 0; c != sizes[subject]; ++c) {
      cases[subject] = c;
      if (has(box[subject], c) && each_combination(box, cases, visit, subject + 1)) return true;
    }
    return false;
  }

 private:
  [[nodiscard]] constexpr auto contains(case_box outer, case_box inner) const -> bool {
    for (int s = 0; s != subjects; ++s) {
      for (int w = words_for_cases(sizes[s]); w-- != 0;) {
        if ((inner[s][w] & ~outer[s][w]) != 0) return false;
      }
    }
    return true;
  }

  template <class Visit>
  constexpr auto subtract(case_box box, int arm, int end, Visit const& visit) const -> bool {
    while (arm != end && (is_guarded[arm] || !meet(box, boxes[arm]))) ++arm;
    if (arm == end) return visit(box);
    int all_words = 0;
    scratch<case_word const*> const rest(subjects);
    for (int s = 0; s != subjects; ++s) rest.at[s] = box[s], all_words += words_for_cases(sizes[s]);
    scratch<case_word> const room(all_words);
    case_word* set = room.at;
    for (int s = 0; s != subjects; set += words_for_cases(sizes[s++])) {
      case_word any = 0;
      for (int w = words_for_cases(sizes[s]); w-- != 0;) any |= set[w] = box[s][w] & ~boxes[arm][s][w];
      rest.at[s] = set;
      if (any != 0 && subtract(rest.at, arm + 1, end, visit)) return true;
      for (int w = words_for_cases(sizes[s]); w-- != 0;) set[w] ^= box[s][w];
    }
    return false;
  }
};

struct dead_arm {
  int arm;         // or none
  bool is_hidden;  // whether earlier arms take all its cases; if not, the arm accepts no case
};

/// The first arm from `first` up to `end` that nothing reaches.
constexpr auto find_dead_arm(coverage const& arms, int first, int end) -> dead_arm {
  int const words = words_for_cases(*arms.sizes);
  scratch<case_word> const met(words, 0);
  for (int arm = 0; arm < end; ++arm) {
    // Most arms take some case of the first subject that no earlier arm does, which needs no search.
    case_word fresh = 0;
    for (int w = 0; w != words; ++w) {
      fresh |= (*arms.boxes[arm])[w] & ~met.at[w];
      met.at[w] |= (*arms.boxes[arm])[w];
    }
    if (arm < first) continue;
    if ((fresh == 0 || arms.subjects != 1) && !arms.meet(arms.boxes[arm], arms.boxes[arm])) return {arm, false};
    if (fresh != 0) continue;
    if (!arms.each_leftover(arms.boxes[arm], arm, [](case_box /*leftover*/) { return true; })) return {arm, true};
  }
  return {none, false};
}

inline constexpr int max_listed_arm_gaps = 10;

/// The combinations of cases that have no arm. The list stops one past max_listed_arm_gaps, to show that there are
/// more.
template <int Subjects>
struct arm_gaps {
  int count;
  array<int, Subjects> at[max_listed_arm_gaps + 1];
};

/// The combinations in `required` that none of the arms is sure to take.
template <int Subjects>
constexpr auto find_arm_gaps(coverage const& arms, int arm_count, case_box required) -> arm_gaps<Subjects> {
  arm_gaps<Subjects> out{};
  array<int, Subjects> cases{};
  auto const note = [&](int const* /*cases*/) {
    out.at[out.count] = cases;
    return ++out.count > max_listed_arm_gaps;
  };
  if (arms.meet(required, required))
    arms.each_leftover(required, arm_count,
                       [&](case_box leftover) { return arms.each_combination(leftover, cases.at, note); });
  return out;
}

}  // namespace lineage::detail
