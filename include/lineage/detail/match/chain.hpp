// The code of a match: the chain of tests that one would write by hand.
#pragma once

#include <lineage/detail/match/plan.hpp>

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

/// Fills the unused places when match_chain::run gets fewer than eight arms.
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
  if constexpr (!LINEAGE_DETAIL_IS_SAME(Arm##n, no_arm)) { \
    if (auto found = LINEAGE_DETAIL_STEP(n)::find(seen)) { \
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
// clang-format on

template <bool MayFail, class... Seen>
struct LINEAGE_DETAIL_PER_MODE match_chain {
  using subjects = seen_subjects<Seen...>;

  /// Tries up to six arms, and then calls itself for the rest. Most matches have fewer arms, and each idle parameter
  /// makes their debugging records larger.
  template <class Plan, class Arm0 = no_arm, class Arm1 = no_arm, class Arm2 = no_arm, class Arm3 = no_arm,
            class Arm4 = no_arm, class Arm5 = no_arm, class... Rest>
  LINEAGE_DETAIL_INLINE static constexpr auto run([[maybe_unused]] subjects& seen, [[maybe_unused]] Arm0&& arm0 = {},
                                                  [[maybe_unused]] Arm1&& arm1 = {}, [[maybe_unused]] Arm2&& arm2 = {},
                                                  [[maybe_unused]] Arm3&& arm3 = {}, [[maybe_unused]] Arm4&& arm4 = {},
                                                  [[maybe_unused]] Arm5&& arm5 = {}, Rest&&... rest)
      -> outcome_of<typename Plan::result, MayFail> {
    // clang-format off
    LINEAGE_DETAIL_ARM(0) LINEAGE_DETAIL_ARM(1) LINEAGE_DETAIL_ARM(2) LINEAGE_DETAIL_ARM(3)
    LINEAGE_DETAIL_ARM(4) LINEAGE_DETAIL_ARM(5)
    if constexpr (sizeof...(Rest) != 0) {
      return run<typename Plan::steps::rest>(seen, rest...);
    } else if constexpr (MayFail) {
      return {};
    } else {
      LINEAGE_DETAIL_RAISE(detail::raise_no_arm<Seen...>(static_cast<Seen&>(seen).found...));
    }
    // clang-format on
  }
};

#undef LINEAGE_DETAIL_ARM
#undef LINEAGE_DETAIL_FINISH
#undef LINEAGE_DETAIL_STEP

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
