// Finds the arms of a match that a `switch` on the subject's key can choose among.
//
// An arm is *keyed* if the key alone decides whether it runs: it names a class of a closed source, and has no guard.
// Several keyed arms in a row become one switch, and its `default` goes on to the arms after them.
#pragma once

#include <lineage/detail/match/plan.hpp>

namespace lineage::detail {

/// Fewer keyed arms than this are compared one by one, as a compiler would do for their switch.
inline constexpr int min_switched_arms = 3;

/// The subjects that an arm may accept. Each includes those before it.
enum class arm_reach { known_keys, any_object, null_too };

struct arm_keys {
  arm_reach reach;
  bool is_keyed = false;  // Under -fsanitize=undefined, GCC could not compare `accepted` with null at compile time.
  case_word const* accepted = nullptr;  // its slots
  unsigned only_key = no_key;           // unless it has several
};

/// `Step` is void in the unused places of a plan.
template <class Source, class Step>
constexpr auto read_arm_keys() -> arm_keys {
  if constexpr (is_void<Step>) {
    return {arm_reach::known_keys};
  } else if constexpr (Step::is_template) {
    return {Source::is_sum ? arm_reach::known_keys : arm_reach::any_object};
  } else if constexpr (requires { Step::gets_alternative; }) {
    constexpr key_spread keys = key_test<Source, typename Step::accepted>::keys;
    return {arm_reach::known_keys, !Step::is_guarded, Step::template cases<>::set.at,
            keys.count == 1 ? keys.lowest : no_key};
  } else {
    constexpr bool takes_null = Step::is_fallback || std::is_null_pointer_v<typename Step::cls>;
    return {takes_null ? arm_reach::null_too : arm_reach::any_object};
  }
}

template <class Source, class Step>
inline constexpr arm_keys keys_of_arm = read_arm_keys<Source, Step>();

/// What one `run` of chain.hpp does with the arms that it gets.
struct arm_switch {
  int arms;                      // how many of the first arms are in a switch; may be 0
  bool begins_later;             // whether a switch begins at another of the arms that this `run` names
  bool by_key;                   // whether the labels are keys; if not, they are the numbers of arms
  arm_reach reach;               // of all the arms, in the switch or after it
  unsigned label[arms_per_run];  // for each arm that `run` names
  bool is_tested[arms_per_run];  // whether `run` tests that arm alone
};

/// How many arms are in the switch that begins at `first`. The last arm of a match is left to the `default` if it has
/// several keys, since it is usually a fallback.
constexpr auto count_switched_arms(arm_keys const* arms, int count, int first) -> int {
  int end = first;
  while (end != count && arms[end].is_keyed && (end + 1 != count || arms[end].only_key != no_key)) ++end;
  return end - first < min_switched_arms ? 0 : end - first;
}

/// Whether one key, which no earlier arm has, selects this arm. Two arms share their only key if a range of kinds has
/// no kind beyond that of one subclass.
constexpr auto has_own_label(arm_keys const* arms, int arm) -> bool {
  for (int earlier = 0; earlier != arm; ++earlier) {
    if (arms[earlier].only_key == arms[arm].only_key) return false;
  }
  return arms[arm].only_key != no_key;
}

constexpr auto lay_out_arms(arm_keys const* arms, int count) -> arm_switch {
  arm_switch out{count_switched_arms(arms, count, 0), false, true, arm_reach::known_keys, {}, {}};
  for (int arm = 0; arm != count; ++arm) {
    if (arms[arm].reach > out.reach) out.reach = arms[arm].reach;
    if (arm < out.arms && arm < arms_per_run && !has_own_label(arms, arm)) out.by_key = false;
    if (out.arms == 0 && arm < arms_per_run && count_switched_arms(arms, count, arm) != 0) out.begins_later = true;
  }
  for (int arm = 0; arm != arms_per_run; ++arm) {
    auto const number = static_cast<unsigned>(arm);
    // An arm outside the switch still needs a label of its own, whose case only breaks.
    out.label[arm] = arm >= out.arms ? ~number : out.by_key ? arms[arm].only_key : number;
    out.is_tested[arm] = out.begins_later ? arm == 0 : arm >= out.arms;
  }
  return out;
}

/// For each key, the first of `Arms` keyed arms that accepts it, or `Arms` if none does.
template <class Source, int Arms>
constexpr auto first_arm_of_each_key(arm_keys const* arms) -> array<small_unsigned<Arms>, Source::key_count> {
  constexpr int words = words_for_cases(length_of<typename Source::objects>);
  case_word taken[extent(words)]{};
  int before_end[extent(words * 64 + 1)]{};  // for each slot after `none`, `Arms` minus its arm
  for (int arm = 0; arm != Arms; ++arm) {
    for (int w = 0; w != words; ++w) {
      case_word fresh = arms[arm].accepted[w] & ~taken[w];
      taken[w] |= fresh;
      for (int slot = w * 64; fresh != 0; ++slot, fresh >>= 1) {
        if ((fresh & 1) != 0) before_end[slot + 1] = Arms - arm;
      }
    }
  }
  array<small_unsigned<Arms>, Source::key_count> out{};
  for (int key = 0; key != Source::key_count; ++key)
    out.at[key] = static_cast<small_unsigned<Arms>>(Arms - before_end[Source::slot_at(key) + 1]);
  return out;
}

template <class Source, class Steps>
struct switch_plan;

template <class Source, class... Steps>
struct switch_plan<Source, mp_list<Steps...>> {
  using source = Source;

  static constexpr int count = count_true({!is_void<Steps>...});
  static constexpr arm_keys arms[sizeof...(Steps)] = {keys_of_arm<Source, Steps>...};
  static constexpr arm_switch layout = lay_out_arms(arms, count);

  struct table {
    static constexpr auto cells = first_arm_of_each_key<Source, layout.arms>(arms);
  };

  template <class Seen>
  LINEAGE_DETAIL_INLINE static constexpr auto may_accept([[maybe_unused]] Seen const& seen) noexcept -> bool {
    if constexpr (layout.reach == arm_reach::known_keys) {
      return seen.found.key < unsigned{Source::key_count};
    } else if constexpr (layout.reach == arm_reach::any_object && Source::is_pointer) {
      return seen.found.object != nullptr;
    } else {
      return true;
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto arm_for(unsigned key) noexcept -> unsigned {
    constexpr unsigned no_such_arm = layout.arms;
    return key < unsigned{Source::key_count} ? unsigned{LINEAGE_DETAIL_TABLE(table::cells).at[key]} : no_such_arm;
  }
};

struct no_switch {
  static constexpr arm_switch layout{0, false, false, arm_reach::null_too, {}, {true, true, true, true, true, true}};
};

/// Only a match on one subject that has a key gets a switch. Without optimization none does, since each would be larger
/// and slower to compile than its comparisons.
template <class... Seen>
struct switch_finder {
  template <class Plan>
  using in = no_switch;
};

template <class Seen>
  requires(LINEAGE_DETAIL_USES_SWITCHES != 0 && !Seen::source::is_open)
struct switch_finder<Seen> {
  template <class Plan>
  using in = switch_plan<typename Seen::source, typename Plan::steps::all>;
};

}  // namespace lineage::detail
