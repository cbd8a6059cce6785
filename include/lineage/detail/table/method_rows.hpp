// From the rows of method_list.hpp to the method_set that the algorithms take. Open generics do this at run time.
#pragma once

#include <lineage/detail/algorithm/method_index.hpp>
#include <lineage/detail/method/method.hpp>

namespace lineage::detail {

/// Copies the ids of a row's dispatched parameters to `out`, and says whether the method has a swapped order too.
constexpr auto read_row(int const* row, int arity, int* out) -> bool {
  for (int i = row_header, k = 0; k != arity; ++i) {
    if (row[i] != not_dispatched_id) out[k++] = row[i];
  }
  return (row[row_flags_at] & symmetric_flag) != 0 && out[0] != out[1];
}

/// The method_facts in a row. An on_method may or may not take `next`, and needs exact classes unless it takes bare
/// tags.
constexpr auto facts_in(int const* row, bool has_objects) -> method_facts {
  int const flags = row[row_flags_at];
  bool const is_on = (flags & on_flag) != 0;
  return {static_cast<qualifier>(flags & qualifier_bits),
          is_on || (flags & takes_next_flag) != 0,
          is_on,
          (is_on && has_objects) || (flags & types_flag) != 0,
          none,
          row[row_generation_at],
          (flags & same_flag) != 0,
          (flags & layer_flag) != 0,
          row[row_priority_at],
          (flags & (layer_flag | priority_flag)) == layer_flag};
}

constexpr auto surely_takes_next(method_facts const& facts) -> bool { return facts.continues && !facts.unsure; }

/// Has an element for each order of each method. The swapped order of a symmetric method directly follows its declared
/// order.
template <int Capacity, int Arity>
struct method_storage {
  int size;
  method_facts facts[extent(Capacity)];
  int specializers[extent(Capacity * Arity)];
  int position[extent(Capacity)];  // in the method list

  [[nodiscard]] constexpr auto view(bool right_to_left) const -> method_set {
    return {size, Arity, right_to_left, facts, specializers};
  }

  [[nodiscard]] constexpr auto is_swapped(int method) const -> bool {
    return facts[method].twin != none && facts[method].twin < method;
  }

  constexpr void add(int const* row, int listed_at, int classes, bool has_objects) {
    int* const own = specializers + size * Arity;
    bool const has_twin = read_row(row, Arity, own);
    for (int k = 0; k != Arity; ++k) own[k] = class_number(own[k], classes);
    facts[size] = facts_in(row, has_objects);
    position[size++] = listed_at;
    if (!has_twin) return;
    own[2] = own[1];
    own[3] = own[0];
    facts[size] = facts[size - 1];
    facts[size].twin = size - 1;
    facts[size - 1].twin = size;
    position[size++] = listed_at;
  }

  /// If a method's call_as could reach a method that needs exact classes, marks the caller as needing them too.
  constexpr void spread_exactness(precedence_lists const& lists) {
    method_set const methods = view(false);
    for (int exact = 0; exact != size; ++exact) {
      if (!facts[exact].unsure || !facts[exact].exact || facts[exact].same || facts[exact].role != qualifier::primary)
        continue;
      for (int m = 0; m != size; ++m) {
        if (facts[m].continues && !facts[m].exact && methods.refines(lists, m, exact)) facts[m].exact = true;
      }
    }
  }
};

}  // namespace lineage::detail
