// The code of a match: the chain of tests, or the `switch`, that one would write by hand.
#pragma once

#include <lineage/detail/match/arm_switch.hpp>

#include <optional>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// What try_match returns, and how it makes that from an arm's result.
template <class R>
struct maybe {
  using type = std::optional<R>;

  LINEAGE_DETAIL_DELIVERY static constexpr auto of(R result) -> type {
    return type(std::in_place, static_cast<R&&>(result));
  }
};

template <class R>
  requires std::is_reference_v<R>
struct maybe<R> {
  using type = std::remove_reference_t<R>*;

  LINEAGE_DETAIL_DELIVERY static constexpr auto of(R result) noexcept -> type {
    return LINEAGE_DETAIL_ADDRESS_OF(result);
  }
};

template <>
struct maybe<void> {
  using type = bool;
};

template <>
struct maybe<any_result> {
  using type = any_result;
};

template <class R, bool MayFail>
using outcome_of = typename if_<MayFail, maybe<R>, std::type_identity<R>>::type;

template <class Source>
constexpr auto has_class([[maybe_unused]] unsigned key) noexcept -> bool {
  if constexpr (Source::is_open) {
    return true;
  } else {
    return key_test<Source, typename every_slot<Source>::type>::holds(key);
  }
}

template <class Seen>
void describe_subject(message& text, void const* object, bool is_unknown) {
  text << (Seen::position == 0 ? "" : ", ");
  if (object == nullptr) {
    text << "a null pointer";
  } else if constexpr (Seen::source::is_open) {
    text << "an object";
  } else {
    is_unknown ? Seen::source::complain(text, object) : void(text << "an object");
  }
}

/// The subjects come by value, so that the chain can keep them in registers.
template <class... Seen>
[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD void raise_no_arm(typename Seen::source::found... found) {
  message text;
  text << "lineage: unknown class: a match on (";
  ((text << (Seen::position == 0 ? "" : ", ") << name_of<std::remove_cvref_t<typename Seen::subject>>()), ...);
  text << ") has no arm for (";
  (detail::describe_subject<Seen>(text, found.object, !detail::has_class<typename Seen::source>(found.key)), ...);
  raise<unknown_class>(text << ")");
}

/// The plan of the arms after those that one `run` names. A backtrace shows this name, which leaves out their steps.
template <class Plan>
struct rest_of {
  using steps = typename Plan::steps::rest;
  using result = std::type_identity_t<typename Plan::result>;
};

/// Fills the unused places when match_chain::run gets fewer arms than it names.
struct no_arm {};

// Each arm is a named parameter of `run`, since picking an arm from a pack would instantiate a function for each.
// clang-format off
#define LINEAGE_DETAIL_STEP(n) Plan::steps::at##n
#define LINEAGE_DETAIL_FINISH(...) \
  if constexpr (!MayFail) { \
    LINEAGE_DETAIL_RETURN(typename Plan::result, __VA_ARGS__) \
  } else if constexpr (is_void<typename Plan::result>) { \
    return static_cast<void>(__VA_ARGS__), true; \
  } else { \
    return maybe<typename Plan::result>::of(__VA_ARGS__); \
  }
#define LINEAGE_DETAIL_ARM(n) \
  if constexpr (!LINEAGE_DETAIL_IS_SAME(Arm##n, no_arm) && switch_in<Plan>::layout.is_tested[n]) { \
    if (auto found = LINEAGE_DETAIL_STEP(n)::find(seen); LINEAGE_DETAIL_ONE_IN(arms_per_run + 1 - (n) + sizeof...(Rest), found)) { \
      if constexpr (LINEAGE_DETAIL_STEP(n)::is_direct) { \
        LINEAGE_DETAIL_CALLS(Arm##n, void()); \
        LINEAGE_DETAIL_FINISH(arm##n(LINEAGE_DETAIL_STEP(n)::template way<Seen::position>::get(seen, found)...)) \
      } else if (LINEAGE_DETAIL_STEP(n)::admits(arm##n, seen, found)) { \
        LINEAGE_DETAIL_FINISH(LINEAGE_DETAIL_STEP(n)::template run<typename Plan::result>(arm##n, seen, found)) \
      } else { \
        seen.look(); \
      } \
    } \
  }
#define LINEAGE_DETAIL_NO_ARM \
  if constexpr (MayFail) { \
    return {}; \
  } else { \
    LINEAGE_DETAIL_RAISE(detail::raise_no_arm<Seen...>(static_cast<Seen&>(seen).found...)); \
  }
#define LINEAGE_DETAIL_KEYED_ARM(Step, Arm, arm) \
  bool found = true; \
  if constexpr (Step::is_direct) { \
    LINEAGE_DETAIL_CALLS(Arm, void()); \
    LINEAGE_DETAIL_FINISH(arm(Step::get(seen, found))) \
  } else { \
    LINEAGE_DETAIL_FINISH(Step::template run<typename Plan::result>(arm, seen, found)) \
  }
#define LINEAGE_DETAIL_CASE(n) \
  case switch_in<Plan>::layout.label[n]: \
    if constexpr (switch_in<Plan>::layout.arms > (n)) { \
      LINEAGE_DETAIL_KEYED_ARM(LINEAGE_DETAIL_STEP(n), Arm##n, arm##n) \
    } \
    break;
// clang-format on

template <bool MayFail, class... Seen>
struct LINEAGE_DETAIL_PER_MODE match_chain {
  using subjects = seen_subjects<Seen...>;

  template <class Plan>
  using outcome LINEAGE_DETAIL_NO_DEBUG = outcome_of<typename Plan::result, MayFail>;

  template <class Plan>
  using switch_in = typename switch_finder<Seen...>::template in<Plan>;

  /// The cases, for select.hpp, of a switch among more arms than `run` names. The last case tries the arms after them.
  template <class Plan, class List>
  struct long_switch {
    using source = typename switch_in<Plan>::source;
    using steps = typename Plan::steps::all;

    static constexpr int last = switch_in<Plan>::layout.arms;
    static constexpr bool by_key = source::key_count <= max_switch_labels && last <= max_switch_labels;

    /// Keeping labels apart takes an object with a destructor, and GCC would then give each arm its own stack.
    struct keys : labels_by_cell<typename switch_in<Plan>::table, source::key_count, last> {
      static constexpr bool keep_apart = false;
    };

    using labels = if_<by_key, keys, switches_for<last>>;

    template <int I, class Later = indices<(I == last ? switch_in<Plan>::count - last : 0)>>
    struct at;

    template <int I, int... Later>
    struct at<I, ints<Later...>> {
      LINEAGE_DETAIL_INLINE static constexpr auto run(subjects* given, [[maybe_unused]] List const& all)
          -> outcome<Plan> {
        subjects& seen = *given;
        if constexpr (I == last) {
          return match_chain::run<sound_plan<typename Plan::result, type_at<steps, last + Later>...>>(
              seen, static_cast<typename List::template at<last + Later> const&>(all).value...);
        } else {
          using step = type_at<steps, I>;
          auto& arm = static_cast<typename List::template at<I> const&>(all).value;
          LINEAGE_DETAIL_KEYED_ARM(step, decltype(arm), arm)
        }
      }
    };
  };

  template <class Plan, class... Arms>
  LINEAGE_DETAIL_INLINE static constexpr auto run_long_switch(subjects& seen, Arms&... arms) -> outcome<Plan> {
    using list = arm_list<indices<sizeof...(Arms)>, Arms...>;
    using cases = long_switch<Plan, list>;
    unsigned number = seen.found.key;
    if constexpr (!cases::by_key) number = switch_in<Plan>::arm_for(number);
    return detail::select<cases, outcome<Plan>>(number, &seen, list{{arms}...});
  }

  /// Tries the arms that it names, and then calls itself for the rest.
  template <class Plan, class Arm0 = no_arm, class Arm1 = no_arm, class Arm2 = no_arm, class Arm3 = no_arm,
            class Arm4 = no_arm, class Arm5 = no_arm, class... Rest>
  LINEAGE_DETAIL_INLINE static constexpr auto run([[maybe_unused]] subjects& seen, [[maybe_unused]] Arm0&& arm0 = {},
                                                  [[maybe_unused]] Arm1&& arm1 = {}, [[maybe_unused]] Arm2&& arm2 = {},
                                                  [[maybe_unused]] Arm3&& arm3 = {}, [[maybe_unused]] Arm4&& arm4 = {},
                                                  [[maybe_unused]] Arm5&& arm5 = {}, Rest&&... rest)
      -> outcome_of<typename Plan::result, MayFail> {
    if constexpr (requires { typename Plan::code; }) seen.look();  // Only the first `run` gets the matcher's own plan.
    // clang-format off
    // What no arm accepts is refused first. The `default` of the switch then has no test to make, and so arms that
    // return constants become a table of those constants.
    if constexpr (switch_in<Plan>::layout.arms != 0) {
      if (!switch_in<Plan>::may_accept(seen)) [[unlikely]] { LINEAGE_DETAIL_NO_ARM }
    }
    if constexpr (switch_in<Plan>::layout.arms > arms_per_run) {
      return run_long_switch<Plan>(seen, arm0, arm1, arm2, arm3, arm4, arm5, rest...);
    } else {
      if constexpr (switch_in<Plan>::layout.arms != 0) {
        unsigned number = seen.found.key;
        if constexpr (!switch_in<Plan>::layout.by_key) number = switch_in<Plan>::arm_for(number);
        switch (number) {
          LINEAGE_DETAIL_CASE(0) LINEAGE_DETAIL_CASE(1) LINEAGE_DETAIL_CASE(2)
          LINEAGE_DETAIL_CASE(3) LINEAGE_DETAIL_CASE(4) LINEAGE_DETAIL_CASE(5)
          default: break;
        }
      }
      LINEAGE_DETAIL_ARM(0) LINEAGE_DETAIL_ARM(1) LINEAGE_DETAIL_ARM(2)
      LINEAGE_DETAIL_ARM(3) LINEAGE_DETAIL_ARM(4) LINEAGE_DETAIL_ARM(5)
      if constexpr (switch_in<Plan>::layout.begins_later) {
        return run<typename Plan::steps::after_first>(seen, static_cast<Arm1&&>(arm1), static_cast<Arm2&&>(arm2),
            static_cast<Arm3&&>(arm3), static_cast<Arm4&&>(arm4), static_cast<Arm5&&>(arm5), rest...);
      } else if constexpr (sizeof...(Rest) != 0) {
        return run<rest_of<Plan>>(seen, rest...);
      } else {
        LINEAGE_DETAIL_NO_ARM
      }
    }
    // clang-format on
  }
};

#undef LINEAGE_DETAIL_CASE
#undef LINEAGE_DETAIL_KEYED_ARM
#undef LINEAGE_DETAIL_NO_ARM
#undef LINEAGE_DETAIL_ARM
#undef LINEAGE_DETAIL_FINISH
#undef LINEAGE_DETAIL_STEP

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
