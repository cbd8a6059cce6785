// The rules of docs/precedence.md and docs/methods.md, written as naively as possible. Shares no code with the library.
#pragma once

#include <algorithm>
#include <optional>
#include <set>
#include <vector>

namespace reference {

using list = std::vector<int>;

enum class rules { clos, objectclass, c3 };

/// The direct superclasses of each class.
using graph = std::vector<list>;

template <class Container>
auto& at(Container& values, int index) {
  return values[static_cast<std::size_t>(index)];
}

inline int place_in(list const& classes, int cls) {
  auto const found = std::find(classes.begin(), classes.end(), cls);
  return found == classes.end() ? -1 : static_cast<int>(found - classes.begin());
}

inline bool has(list const& classes, int cls) { return place_in(classes, cls) >= 0; }

inline bool in_order(list const& classes, int a, int b) {
  return has(classes, a) && place_in(classes, a) < place_in(classes, b);
}

inline list declaration(graph const& supers, int cls) {
  list out{cls};
  out.insert(out.end(), at(supers, cls).begin(), at(supers, cls).end());
  return out;
}

/// The class and all its ancestors.
inline list ancestry(graph const& supers, int cls) {
  list out{cls};
  for (std::size_t i = 0; i != out.size(); ++i) {
    for (int const super : at(supers, out[i])) {
      if (!has(out, super)) out.push_back(super);
    }
  }
  return out;
}

class hierarchy {
 public:
  graph supers;
  rules how;

  hierarchy(graph given, rules chosen) : supers(std::move(given)), how(chosen), known_(supers.size()) {}

  /// Empty if the class or an ancestor cannot be ordered.
  list const& precedence(int cls) {
    std::optional<list>& known = at(known_, cls);
    if (!known) known = compute(cls);
    return *known;
  }

  /// Sequences that the class's precedence list must keep in order.
  std::vector<list> constraints(int cls) {
    std::vector<list> out{declaration(supers, cls)};
    if (how == rules::clos) {
      for (int const ancestor : ancestry(supers, cls)) out.push_back(declaration(supers, ancestor));
    } else {
      for (int const super : at(supers, cls)) out.push_back(precedence(super));
    }
    return out;
  }

 private:
  std::vector<std::optional<list>> known_;

  list compute(int cls) {
    for (int const super : at(supers, cls)) {
      if (precedence(super).empty()) return {};
    }
    std::vector<list> const sequences = constraints(cls);
    list out;
    for (list remaining = ancestry(supers, cls); !remaining.empty(); std::erase(remaining, out.back())) {
      list ready = remaining;
      for (list const& sequence : sequences) {
        bool blocked = false;
        for (int const c : sequence) {
          if (blocked) std::erase(ready, c);
          blocked = blocked || has(remaining, c);
        }
      }
      if (ready.empty()) return {};
      out.push_back(ready.size() == 1 ? ready.front() : choose(cls, out, ready));
    }
    return out;
  }

  int choose(int cls, list const& so_far, list const& ready) {
    list candidates;
    if (how == rules::c3) {
      for (int const super : at(supers, cls)) {
        list rest = precedence(super);
        std::erase_if(rest, [&](int c) { return has(so_far, c); });
        if (!rest.empty()) candidates.push_back(rest.front());
      }
    } else {
      for (auto latest = so_far.rbegin(); latest != so_far.rend(); ++latest) {
        candidates.insert(candidates.end(), at(supers, *latest).begin(), at(supers, *latest).end());
      }
    }
    return *std::find_first_of(candidates.begin(), candidates.end(), ready.begin(), ready.end());
  }
};

/// The length of the shortest loop among the constraints, by Floyd and Warshall.
inline int shortest_loop(std::vector<list> const& sequences, int size) {
  constexpr int far = 1000;
  std::vector<list> distance(static_cast<std::size_t>(size), list(static_cast<std::size_t>(size), far));
  for (list const& sequence : sequences) {
    for (std::size_t i = 0; i != sequence.size(); ++i) {
      for (std::size_t j = i + 1; j != sequence.size(); ++j) at(at(distance, sequence[i]), sequence[j]) = 1;
    }
  }
  int shortest = far;
  for (int via = 0; via != size; ++via) {
    for (list& from : distance) {
      for (int to = 0; to != size; ++to)
        at(from, to) = std::min(at(from, to), at(from, via) + at(at(distance, via), to));
    }
  }
  for (int c = 0; c != size; ++c) shortest = std::min(shortest, at(at(distance, c), c));
  return shortest;
}

enum class role { around, after, before, primary };

struct method {
  role part;
  bool calls_next;
  list specializers;  // -1 for anything
  int twin;           // or -1
  int priority = 0;
  int layer = 0;      // how many calls of extend came before it
  bool same = false;  // it is an on_same method
  bool states_priority = true;
};

inline bool alike(method const& a, method const& b) {
  return a.part == b.part && a.specializers == b.specializers && a.same == b.same;
}

/// The priority that a method states, or else the highest priority among the older methods that it goes over.
inline int priority_of(std::vector<method> const& methods, int m) {
  if (at(methods, m).states_priority) return at(methods, m).priority;
  list beneath;
  for (int old = 0; old != static_cast<int>(methods.size()); ++old) {
    if (alike(at(methods, old), at(methods, m)) && at(methods, old).layer < at(methods, m).layer)
      beneath.push_back(priority_of(methods, old));
  }
  return beneath.empty() ? 0 : *std::max_element(beneath.begin(), beneath.end());
}

/// The methods that apply to a call, most specific first. Both orders of a symmetric method may be among them.
inline list applicable(hierarchy& classes, std::vector<method> const& methods, list const& arguments,
                       bool right_to_left) {
  std::set<std::pair<list, int>> sorted;
  for (int m = 0; m != static_cast<int>(methods.size()); ++m) {
    list ranks;
    for (std::size_t k = 0; k != arguments.size(); ++k) {
      int const specializer = at(methods, m).specializers[k];
      ranks.push_back(specializer == -1 ? 1000 : place_in(classes.precedence(arguments[k]), specializer));
    }
    if (right_to_left) std::reverse(ranks.begin(), ranks.end());
    if (has(ranks, -1) || (at(methods, m).same && arguments.front() != arguments.back())) continue;
    ranks.insert(ranks.begin(), -priority_of(methods, m));
    ranks.push_back(at(methods, m).same ? 0 : 1);
    ranks.push_back(-at(methods, m).layer);
    sorted.emplace(ranks, m);
  }
  list out;
  for (auto const& [ranks, m] : sorted) out.push_back(m);
  return out;
}

/// The methods that a call runs, in order of entry; none if no primary method applies.
inline std::optional<list> run(hierarchy& classes, std::vector<method> const& methods, list const& arguments,
                               bool right_to_left) {
  std::vector<list> by_role(4);
  for (int const m : applicable(classes, methods, arguments, right_to_left)) {
    list& same = at(by_role, static_cast<int>(at(methods, m).part));
    if (!has(same, at(methods, m).twin)) same.push_back(m);
  }
  auto const of = [&](role part) -> list const& { return at(by_role, static_cast<int>(part)); };
  if (of(role::primary).empty()) return std::nullopt;

  list out;
  for (int const m : of(role::around)) {
    out.push_back(m);
    if (!at(methods, m).calls_next) return out;
  }
  out.insert(out.end(), of(role::before).begin(), of(role::before).end());
  for (int const m : of(role::primary)) {
    out.push_back(m);
    if (!at(methods, m).calls_next) break;
  }
  out.insert(out.end(), of(role::after).rbegin(), of(role::after).rend());
  return out;
}

}  // namespace reference
