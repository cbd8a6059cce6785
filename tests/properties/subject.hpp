// Draws hierarchies, and runs the library's integer algorithms on them at run time.
#pragma once

#include <lineage/detail/algorithm/conflict.hpp>
#include <lineage/detail/algorithm/linearize.hpp>

#include <cstdlib>
#include <numeric>
#include <random>
#include <string>

#include "reference.hpp"

namespace subject {

namespace detail = lineage::detail;
using reference::at, reference::graph, reference::list;

inline constexpr int max_classes = 14;

/// With this budget, no work stops before its end.
inline constexpr int ample_budget = 1 << 30;

/// How many hierarchies each test draws. Set LINEAGE_TEST_HIERARCHIES for a long run.
inline unsigned hierarchy_count() {
  char const* const given = std::getenv("LINEAGE_TEST_HIERARCHIES");
  return given == nullptr ? 600 : static_cast<unsigned>(std::strtoul(given, nullptr, 10));
}

struct dice {
  std::minstd_rand engine;

  explicit dice(unsigned seed) : engine(seed * 2654435761U + 1) {}

  int below(int bound) { return static_cast<int>(engine() / 16 % static_cast<unsigned>(bound)); }

  list permutation(int size) {
    list out(static_cast<std::size_t>(size));
    std::iota(out.begin(), out.end(), 0);
    for (int i = size; i > 1; --i) std::swap(at(out, i - 1), at(out, below(i)));
    return out;
  }
};

/// Superclasses have lower numbers. Most lists put later classes first, which keeps about half of the draws consistent.
inline graph draw_hierarchy(dice& chance) {
  graph supers(static_cast<std::size_t>(2 + chance.below(max_classes - 1)));
  for (int c = 1; c != static_cast<int>(supers.size()); ++c) {
    list& own = at(supers, c);
    own = chance.permutation(c);
    own.resize(static_cast<std::size_t>(std::min(c, chance.below(4))));
    if (chance.below(3) != 0) std::sort(own.rbegin(), own.rend());
  }
  return supers;
}

class hierarchy {
 public:
  detail::rule_set rules;
  detail::linearization<max_classes, max_classes * max_classes> state{};

  /// A small budget makes the work stop and resume many times.
  hierarchy(graph const& supers, reference::rules how, int budget)
      : rules(static_cast<detail::rule_set>(how)), order_(supers.size()) {
    for (list const& own : supers) {
      supers_.insert(supers_.end(), own.begin(), own.end());
      first_.push_back(static_cast<int>(supers_.size()));
    }
    detail::order_superclasses_first(lists().graph, order_.data());
    while (!state.finished()) state.advance(lists().graph, order_.data(), rules, budget);
  }

  [[nodiscard]] detail::precedence_lists lists() const {
    return {{static_cast<int>(order_.size()), first_.data(), supers_.data()}, order_.data(), state.nodes, state.length};
  }

  [[nodiscard]] bool consistent() const { return state.status == detail::linearization_status::consistent; }

  [[nodiscard]] list finished_classes() const { return {order_.begin(), order_.begin() + state.done}; }

  [[nodiscard]] int refused_class() const { return at(order_, state.done); }

  [[nodiscard]] list precedence(int cls) const {
    list out;
    for (int n = cls; n != detail::none; n = state.nodes[n].next) out.push_back(state.nodes[n].cls);
    return out;
  }

 private:
  list first_{0};
  list supers_;
  list order_;
};

/// Calls `test(chance, supers, rules)` for each seed under each rule set. A test returns what is wrong, or null.
template <class Test>
std::string first_failure(Test test) {
  for (unsigned seed = 0; seed != hierarchy_count(); ++seed) {
    dice chance(seed);
    graph const supers = draw_hierarchy(chance);
    for (int how = 0; how != 3; ++how) {
      if (char const* const wrong = test(chance, supers, static_cast<reference::rules>(how))) {
        return "seed " + std::to_string(seed) + ", rules " + std::to_string(how) + ": " + wrong;
      }
    }
  }
  return "none";
}

}  // namespace subject
