// A generic's methods as integers, and how two of them compare.
#pragma once

#include <lineage/detail/algorithm/precedence_lists.hpp>

namespace lineage::detail {

/// In the order in which they wrap each other. An after method runs the rest first and then itself.
enum class qualifier { around, after, before, primary };

struct method_facts {
  qualifier role;
  bool continues;  // it may run the next method
  bool unsure;     // `continues` is only an assumption
  bool exact;      // it needs a separate instantiation for each combination of classes
  int twin;        // the other order of a symmetric method, or none; the declared order comes first
  int age;         // how many calls of with() have extended the list that it came in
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

  /// Writes the methods that apply to `classes` to `out`, most specific first and a symmetric one only once, and
  /// returns their number. For single calls; tables come from tabulate.hpp.
  constexpr auto rank(precedence_lists const& lists, int const* classes, bool const* excluded, int* out) const -> int {
    int count = 0;
    for (int m = 0; m != size; ++m) {
      if ((excluded != nullptr && excluded[m]) || !applies(lists, m, classes)) continue;
      int place = count++;
      for (; place != 0; --place) {
        int const k = deciding_argument(m, out[place - 1]);
        if (k == none || lists.position(classes[k], of(m)[k]) > lists.position(classes[k], of(out[place - 1])[k]))
          break;
        out[place] = out[place - 1];
      }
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

/// Finds methods by their specializers: a tree with one level for each argument, in the order of comparison.
template <int Capacity>
struct method_index {
  pair_table<Capacity> tree;        // (specializer, parent)
  int first_at[extent(Capacity)];   // for a leaf: 1 + a method with those specializers, or 0
  int alike[extent(Capacity)];      // for a method: 1 + another at its leaf, or 0
  bool replaced[extent(Capacity)];  // for a method: with() has put another in its place
  int duplicate;                    // a method that repeats another of its list, or none

  /// Capacity must be at least methods.size * (methods.arity + 1).
  constexpr void build(method_set const& methods) {
    duplicate = none;
    int oldest = 0;
    for (int m = 0; m != methods.size; ++m) oldest = methods.facts[m].age > oldest ? methods.facts[m].age : oldest;
    for (int age = 0; age <= oldest; ++age) {
      for (int m = 0; m != methods.size; ++m) {
        if (methods.facts[m].age == age) insert(methods, m);
      }
    }
  }

 private:
  constexpr void insert(method_set const& methods, int m) {
    method_facts const& facts = methods.facts[m];
    int leaf = none;
    for (int turn = 0; turn != methods.arity; ++turn) leaf = tree.intern(methods.of(m)[methods.argument(turn)], leaf);
    // The swapped order of a symmetric method goes when its declared order does.
    replaced[m] = facts.twin != none && facts.twin < m && replaced[facts.twin];
    for (int other = first_at[leaf] - 1; other != none; other = alike[other] - 1) {
      if (methods.facts[other].role != facts.role) continue;
      if (methods.facts[other].age != facts.age) {
        replaced[m] = true;
      } else if (duplicate == none) {
        duplicate = m;
      }
    }
    alike[m] = first_at[leaf];
    first_at[leaf] = m + 1;
  }
};

}  // namespace lineage::detail
