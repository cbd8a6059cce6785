// Spreads a long computation over several constant evaluations, since compilers limit the steps of each.
#pragma once

namespace lineage::detail {

/// A job has a `state` type that starts zeroed and has `finished()`, and a static `advance(state&)`. Its outcome is
/// `last_stage<Job>::value`.
template <class Job>
constexpr auto resumed(typename Job::state state) -> typename Job::state {
  Job::advance(state);
  return state;
}

template <class Job, int Number>
struct stage {
  static constexpr typename Job::state value = resumed<Job>(stage<Job, Number - 1>::value);
};

template <class Job>
struct stage<Job, 0> {
  static constexpr typename Job::state value = resumed<Job>({});
};

template <class Job, int Number = 0, bool = stage<Job, Number>::value.finished()>
struct last_stage : last_stage<Job, Number + 1> {};

template <class Job, int Number>
struct last_stage<Job, Number, true> : stage<Job, Number> {
  static constexpr int number = Number;
};

}  // namespace lineage::detail
