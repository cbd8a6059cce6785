// A generic's methods as integers, and how two of them compare.
#pragma once

#include <lineage/detail/algorithm/precedence_lists.hpp>

namespace lineage::detail {

/// The qualifiers, in the order in which their methods wrap each other. An after method runs the rest first and then
/// itself.
enum class qualifier { around, after, before, primary };

struct method_facts {
  qualifier role;
  bool continues;  // it may run the next method
  bool unsure;     // `continues` is only an assumption
  bool exact;      // it needs a separate instantiation for each combination of classes
  int twin;        // the other order of a symmetric method, or none; the declared order comes first
  int generation;  // higher for the methods of each later with, extend or add
  bool same;       // it applies only where both arguments have one class
  bool is_layer;   // it came by extend, and so replaces nothing
  int priority;
  bool inherits_priority;  // it is a layer that states no priority
};

enum class combination { standard, all_in_order, all_reversed };

struct method_set {
  int size;
  int arity;
  bool right_to_left;
  method_facts const* facts;
  int const* specializers;  // `arity` for each method; one past the last class means `anything`

  /// The argument that is compared at the given turn.
  [[nodiscard]] constexpr auto argument(int turn) const -> int { return right_to_left ? arity - 1 - turn : turn; }

  [[nodiscard]] constexpr auto of(int method) const -> int const* { return specializers + method * arity; }

  [[nodiscard]] constexpr auto applies(precedence_lists const& lists, int method, int const* classes) const -> bool {
    for (int k = 0; k != arity; ++k) {
      if (!lists.inherits(classes[k], of(method)[k])) return false;
    }
    return true;
  }

  /// The first argument compared in which two methods differ, or `none`.
  [[nodiscard]] constexpr auto deciding_argument(int a, int b) const -> int {
    for (int turn = 0; turn != arity; ++turn) {
      if (int const k = argument(turn); of(a)[k] != of(b)[k]) return k;
    }
    return none;
  }

  /// Whether two methods have the same qualifier and specializers.
  [[nodiscard]] constexpr auto alike(int a, int b) const -> bool {
    return facts[a].role == facts[b].role && facts[a].same == facts[b].same && deciding_argument(a, b) == none;
  }

  /// Whether `a` takes the place of `b`.
  [[nodiscard]] constexpr auto replaces(int a, int b) const -> bool {
    return facts[a].generation > facts[b].generation && !facts[a].is_layer && alike(a, b);
  }

  /// Whether only the order of their list tells two methods apart.
  [[nodiscard]] constexpr auto tied(int a, int b) const -> bool {
    return alike(a, b) && facts[a].generation == facts[b].generation && facts[a].priority == facts[b].priority;
  }

  /// Whether `a` comes before `b` in a call on `classes`, to which both apply.
  [[nodiscard]] constexpr auto precedes(precedence_lists const& lists, int const* classes, int a, int b) const -> bool {
    if (facts[a].priority != facts[b].priority) return facts[a].priority > facts[b].priority;
    if (int const k = deciding_argument(a, b); k != none)
      return lists.position(classes[k], of(a)[k]) < lists.position(classes[k], of(b)[k]);
    return facts[a].same != facts[b].same ? facts[a].same : facts[a].generation > facts[b].generation;
  }

  /// Whether `a` is at least as specific as `b` in every argument. Either may be `none`.
  [[nodiscard]] constexpr auto refines(precedence_lists const& lists, int a, int b) const -> bool {
    return a != none && b != none && applies(lists, b, of(a));
  }

  /// Writes the methods that apply to `classes` to `out`, most specific first and a symmetric one only once, and
  /// returns their number. For single calls; tables come from tabulate.hpp.
  constexpr auto rank(precedence_lists const& lists, int const* classes, bool const* excluded, int* out) const -> int {
    int count = 0;
    for (int m = 0; m != size; ++m) {
      if ((excluded != nullptr && excluded[m]) || !applies(lists, m, classes)) continue;
      if (facts[m].same && classes[0] != classes[arity - 1]) continue;
      int place = count++;
      for (; place != 0 && precedes(lists, classes, m, out[place - 1]); --place) out[place] = out[place - 1];
      out[place] = m;
    }
    return drop_second_twins(out, count);
  }

  constexpr auto drop_second_twins(int* ranked, int count) const -> int {
    int kept = 0;
    for (int i = 0; i != count; ++i) {
      int const twin = facts[ranked[i]].twin;
      int earlier = twin == none ? kept : 0;
      while (earlier != kept && ranked[earlier] != twin) ++earlier;
      if (earlier == kept) ranked[kept++] = ranked[i];
    }
    return kept;
  }
};

/// The method that a layer goes over: the first to run among the older methods that are alike and not replaced; or
/// none. In `methods`, a replaced method must come before the method that replaces it.
constexpr auto method_under(method_set const& methods, int layer) -> int {
  method_facts const* const facts = methods.facts;
  int const first_class = *methods.of(layer);
  int under = none;
  for (int old = 0; old != methods.size; ++old) {
    if (methods.specializers[old * methods.arity] != first_class) continue;
    if (facts[old].generation >= facts[layer].generation || !methods.alike(old, layer)) continue;
    if (under == none || methods.replaces(old, under) || facts[old].priority > facts[under].priority) under = old;
  }
  return under;
}

/// Gives each layer that states no priority the priority of the method that it goes over. `facts` is the array that
/// `methods` points to.
constexpr void inherit_priorities(method_set const& methods, method_facts* facts) {
  bool has_priorities = false;
  for (int m = 0; m != methods.size; ++m) {
    if (facts[m].inherits_priority) facts[m].priority = 0;
    has_priorities = has_priorities || facts[m].priority != 0;
  }
  // The oldest layers come first, since newer ones may inherit from them.
  for (int generation = has_priorities ? 0 : none, next = none; generation != none; generation = next, next = none) {
    for (int m = 0; m != methods.size; ++m) {
      if (!facts[m].inherits_priority || facts[m].generation < generation) continue;
      if (facts[m].generation != generation) {
        next = next == none ? facts[m].generation : lesser(next, facts[m].generation);
      } else if (int const under = method_under(methods, m); under != none) {
        facts[m].priority = facts[under].priority;
      }
    }
  }
}

}  // namespace lineage::detail
