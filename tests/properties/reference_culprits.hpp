// What docs/errors.md says is wrong with a generic, found by trying every call. Shares no code with the library.
#pragma once

#include <utility>

#include "reference.hpp"

namespace reference {

/// Whether a class can arrive through a parameter, and whether it then needs a method.
enum class status { absent, abstract, concrete };

struct generic {
  hierarchy classes;
  std::vector<method> methods;
  std::vector<std::vector<status>> statuses;  // for each argument, of each class
  bool right_to_left;

  /// Every combination of classes that have at least the given status.
  [[nodiscard]] std::vector<list> calls(status least) const {
    std::vector<list> out{{}};
    for (std::vector<status> const& own : statuses) {
      for (list const& start : std::exchange(out, {})) {
        for (int c = 0; c != static_cast<int>(own.size()); ++c) {
          if (at(own, c) >= least) out.emplace_back(start).push_back(c);
        }
      }
    }
    return out;
  }

  list applicable(list const& call) { return reference::applicable(classes, methods, call, right_to_left); }

  std::optional<list> run(list const& call) { return reference::run(classes, methods, call, right_to_left); }

  /// The method, and its other order if it is symmetric.
  [[nodiscard]] list orders(int m) const { return at(methods, m).twin == -1 ? list{m} : list{m, at(methods, m).twin}; }

  /// Whether `a` is at least as specific as `b` in every argument.
  bool refines(int a, int b) {
    list const& own = at(methods, a).specializers;
    return std::equal(own.begin(), own.end(), at(methods, b).specializers.begin(), [&](int mine, int theirs) {
      return theirs == -1 || (mine != -1 && has(classes.precedence(mine), theirs));
    });
  }
};

inline std::set<list> gaps(generic& g) {
  std::set<list> out;
  for (list const& call : g.calls(status::concrete)) {
    if (!g.run(call)) out.insert(call);
  }
  return out;
}

/// The first primary method of a call, followed by those that make it ambiguous under `strict`.
inline list winner_and_rivals(generic& g, list const& call) {
  list primaries = g.applicable(call);
  std::erase_if(primaries, [&](int m) { return at(g.methods, m).part != role::primary; });
  list out;
  for (int const m : primaries) {
    int const winner = primaries.front();
    bool is_settled = priority_of(g.methods, winner) > priority_of(g.methods, m);
    for (int const a : g.orders(winner)) {
      for (int const b : g.orders(m)) is_settled |= has(primaries, a) && has(primaries, b) && g.refines(a, b);
    }
    if (m == winner || !is_settled) out.push_back(m);
  }
  return out;
}

/// The methods that no call runs in either order, and that no layer covers. One that takes `next` may use `call_as`.
inline std::set<int> unreached_methods(generic& g) {
  std::set<int> ran;
  for (list const& call : g.calls(status::abstract)) {
    for (int const m : g.run(call).value_or(list())) ran.insert(m);
  }
  auto const is_excused = [&](int m) {
    method const& own = at(g.methods, m);
    auto const covers = [&](method const& other) { return alike(other, own) && other.layer > own.layer; };
    auto const may_call = [&](int caller) {
      method const& other = at(g.methods, caller);
      bool const names_itself = other.part == role::primary && !other.same && g.refines(m, caller);
      return other.calls_next && own.part == role::primary && !own.same && g.refines(caller, m) && !names_itself;
    };
    return ran.contains(m) || std::any_of(g.methods.begin(), g.methods.end(), covers) ||
           std::any_of(ran.begin(), ran.end(), may_call);
  };
  std::set<int> out;
  for (int m = 0; m != static_cast<int>(g.methods.size()); ++m) {
    list const orders = g.orders(m);
    if (std::none_of(orders.begin(), orders.end(), is_excused)) out.insert(m);
  }
  return out;
}

/// Whether an unreached method deserves the warning: it applies nowhere, or somewhere it is hidden by a method that is
/// not as specific in every argument, or by one that it was meant to go over.
inline bool is_dead(generic& g, int unreached) {
  list const orders = g.orders(unreached);
  bool applies = false;
  for (list const& call : g.calls(status::abstract)) {
    list const ranked = g.applicable(call);
    if (std::find_first_of(ranked.begin(), ranked.end(), orders.begin(), orders.end()) == ranked.end()) continue;
    applies = true;
    list chain = g.run(call).value_or(list());
    std::erase_if(chain, [&](int m) { return at(g.methods, m).part == role::after; });
    if (chain.empty()) continue;
    method const& hider = at(g.methods, chain.back());
    auto const is_default = [&](int m) { return g.refines(chain.back(), m); };
    auto const is_outranked = [&](int m) {
      return alike(hider, at(g.methods, m)) && hider.layer < at(g.methods, m).layer;
    };
    if (std::none_of(orders.begin(), orders.end(), is_default) ||
        std::any_of(orders.begin(), orders.end(), is_outranked))
      return true;
  }
  return !applies;
}

}  // namespace reference
