// Runs the table algorithms for one generic. Methods enter as integers, so generics of one shape share a table, and no
// lambda's type gets into its symbol.
#pragma once

#include <lineage/detail/algorithm/reach.hpp>
#include <lineage/detail/dispatch/settings.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// The row of a method is its encoded facts, and then its specializers.
constexpr auto encode(qualifier role, bool continues, bool unsure, bool exact, bool swapped, int age) -> int {
  return static_cast<int>(role) | (continues ? 4 : 0) | (unsure ? 8 : 0) | (exact ? 16 : 0) | (swapped ? 32 : 0) |
         age << 6;
}

template <int Count, int Arity>
struct method_storage {
  method_facts facts[extent(Count)];
  int specializers[extent(Count * Arity)];

  [[nodiscard]] constexpr auto view(bool right_to_left) const -> method_set {
    return {Count, Arity, right_to_left, facts, specializers};
  }
};

/// A swapped order directly follows its declared one.
template <int Count, int Arity>
constexpr auto decode(precedence_lists const& lists, int const* const* rows) -> method_storage<Count, Arity> {
  method_storage<Count, Arity> out{};
  for (int m = 0; m != Count; ++m) {
    int const code = rows[m][0];
    bool const swapped = (code & 32) != 0;
    out.facts[m] = {static_cast<qualifier>(code & 3), (code & 4) != 0, (code & 8) != 0, (code & 16) != 0,
                    swapped ? m - 1 : none,           code >> 6};
    if (swapped) out.facts[m - 1].twin = m;
    for (int k = 0; k != Arity; ++k) out.specializers[m * Arity + k] = rows[m][k + 1];
  }
  spread_exactness(lists, out.view(false), out.facts);
  return out;
}

template <int Capacity>
constexpr auto index_methods(method_set const& methods) -> method_index<Capacity> {
  method_index<Capacity> out{};
  out.build(methods);
  return out;
}

template <int Capacity>
constexpr auto group_classes(precedence_lists const& lists, standing const* standings, method_set const& methods,
                             int argument) -> grouping<Capacity> {
  grouping<Capacity> out{};
  out.build(lists, standings, methods, argument);
  return out;
}

/// Stops counting past the limit.
constexpr auto count_cells(grouping_view const* axes, int arity) -> int {
  int cells = 1;
  for (int k = 0; k != arity; ++k) cells = lesser(cells * axes[k].size, max_table_cells + 1);
  return cells;
}

template <class Domains, table_settings Settings, class Codes, class Axes = indices<length_of<Domains>>>
struct plan;

template <class... Domains, table_settings Settings, class Codes, int... Ks>
struct plan<mp_list<Domains...>, Settings, Codes, ints<Ks...>> {
  using domains = mp_list<Domains...>;
  using hierarchy = typename type_at<domains, 0>::hierarchy;

  static constexpr int arity = sizeof...(Domains);
  static constexpr int method_count = length_of<Codes>;
  static constexpr table_rules rules = Settings.rules;

  static constexpr auto storage =
      decode<method_count, arity>(model<hierarchy>::lists, detail::rows_in(static_cast<Codes*>(nullptr)).at);
  static constexpr method_set methods = storage.view(Settings.right_to_left);
  static constexpr auto index = index_methods<capacity_for(method_count*(arity + 1))>(methods);

  template <int K>
  static constexpr auto groups = group_classes<capacity_for(model<hierarchy>::list_nodes + 1)>(
      model<hierarchy>::lists, type_at<domains, K>::keys.standings, methods, K);

  static constexpr grouping_view axes[sizeof...(Domains)] = {groups<Ks>.view()...};
  static constexpr int cell_count = count_cells(axes, arity);

  // As a job for stages.hpp.
  using state = tabulation<max_chain_nodes>;

  static constexpr void advance(state& so_far) {
    so_far.advance(model<hierarchy>::lists, methods, index, axes, rules, work_per_evaluation);
  }

  /// The step between cells that differ only by neighbouring groups of one argument.
  static constexpr auto stride(int argument) -> int {
    int step = 1;
    for (int turn = arity - 1; methods.argument(turn) != argument; --turn) step *= axes[methods.argument(turn)].size;
    return step;
  }

  static constexpr auto witness(int cell, int argument) -> int {
    return axes[argument].groups[cell / stride(argument) % axes[argument].size].witness;
  }
};

template <class Plan>
using tabulated = last_stage<Plan>;

}  // namespace lineage::detail
