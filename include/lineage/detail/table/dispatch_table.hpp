// The tables that a call reads: from the arguments' keys to the number of an entry.
#pragma once

#include <lineage/detail/meta/select.hpp>
#include <lineage/detail/table/plan.hpp>

namespace lineage::detail {

/// A flat table saves a dependent load for each argument. Up to this many cells, that is worth its size.
inline constexpr int max_flat_cells = 1024;

/// All the combinations of the arguments' keys, in order. The last argument's key varies fastest.
template <class... Domains>
struct key_space {
  static constexpr auto count_combinations() -> int {
    int count = 1;
    ((count = lesser(count * static_cast<int>(key_range<Domains>::span), 1 << 16)), ...);
    return count;
  }

  static constexpr int size = count_combinations();

  /// Does not look at the first `Skipped` keys.
  template <int Skipped = 0>
  LINEAGE_DETAIL_INLINE static constexpr auto out_of_range(one_for<unsigned, Domains>... keys) noexcept -> bool {
    int position = 0;
    return ((position++ >= Skipped && keys - key_range<Domains>::lowest >= key_range<Domains>::span) || ...);
  }

  /// The type is wide enough not to wrap, so a first key that is out of range gives a place that is out of range too.
  LINEAGE_DETAIL_INLINE static constexpr auto place_of(one_for<unsigned, Domains>... keys) noexcept -> std::uint64_t {
    std::uint64_t place = 0;
    ((place = place * key_range<Domains>::span + keys - key_range<Domains>::lowest), ...);
    return place;
  }
};

/// `entry(keys...)` is the number of the chain for those keys.
template <class Plan, class Domains = typename Plan::domains, class Axes = indices<Plan::arity>>
struct dispatch_table;

template <class Plan, class... Domains, int... Ks>
struct dispatch_table<Plan, mp_list<Domains...>, ints<Ks...>> {
  using plan = Plan;
  using domains = mp_list<Domains...>;

  static constexpr int entry_count = tabulated<plan>::value.keys.size;

  static constexpr bool has_gap = tabulated<plan>::value.has_gap;

  /// The entry for a gap or an unknown class. A cell that lacks the exact classes for an `on` method gets
  /// `entry_count`.
  static constexpr int no_entry = entry_count + (tabulated<plan>::value.has_inexact_cell ? 1 : 0);

  using cell = small_unsigned<no_entry>;
  using offset = small_unsigned<plan::cell_count>;

  using keys_in = key_space<Domains...>;
  using labels = labels_for<no_entry>;

  static constexpr int flat_count = keys_in::size;
  static constexpr bool is_flat = plan::arity == 1 || flat_count <= max_flat_cells;

  template <int... Stages>
  static constexpr auto join_stages(ints<Stages...> /*stages*/) -> array<cell, plan::cell_count> {
    array<cell, plan::cell_count> out{};
    typename plan::state const* const parts[] = {&stage<plan, Stages>::value...};
    for (auto const* part : parts) {
      for (int i = 0; i != part->cell_count; ++i) {
        int const e = part->cells[i];
        out.at[part->first_cell + i] = static_cast<cell>(e >= 0 ? e : e == gap_cell ? no_entry : entry_count);
      }
    }
    return out;
  }

  /// The entry of each cell. The cells are numbered as algorithm/cells.hpp says.
  static constexpr auto cells = join_stages(indices<tabulated<plan>::number + 1>{});

  template <class Domain>
  static constexpr auto find_offsets(int argument) {
    int const step = plan::layout.stride(argument);
    return tabulate_keys<Domain, offset>(
        [=](int cls) { return cls == none ? plan::cell_count : plan::axes[argument].group_of[cls] * step; });
  }

  /// For each key, its part of the cell's number. A key without a class has a part that takes the sum out of range.
  template <class Domain, int K>
  static constexpr auto offsets = find_offsets<Domain>(K);

  static constexpr auto diagonal_cell_of(int cls) -> int {
    return cls != none && plan::layout.diagonal.has(cls) ? plan::grid_size + plan::diagonal.place_of[cls] : 0;
  }

  /// For each key, the cell of its class on the diagonal, or 0.
  template <class Domain>
  static constexpr auto diagonal_cells = tabulate_keys<Domain, offset>(&diagonal_cell_of);

  template <class Domain>
  using key = one_for<unsigned, Domain>;

  /// Looks up the compressed table. Each key must be in range, and have its domain's lowest key already subtracted.
  LINEAGE_DETAIL_INLINE static constexpr auto compressed_entry(key<Domains>... keys) noexcept -> unsigned {
    unsigned place = (unsigned{LINEAGE_DETAIL_TABLE(offsets<Domains, Ks>).at[keys]} + ...);
    if constexpr ((Domains::keys.has_holes || ...)) {
      if (place >= unsigned{plan::cell_count}) [[unlikely]] {
        return no_entry;
      }
    }
    if constexpr (plan::diagonal.size != 0) {
      unsigned const both[] = {LINEAGE_DETAIL_TABLE(diagonal_cells<Domains>).at[keys]...};
      place = both[0] == both[1] && both[0] != 0 ? both[0] : place;
    }
    return LINEAGE_DETAIL_TABLE(cells).at[place];
  }

  static constexpr auto flatten() -> array<cell, flat_count> {
    array<cell, flat_count> out{};
    unsigned const spans[] = {key_range<Domains>::span...};
    unsigned keys[sizeof...(Ks)]{};
    for (int i = 0; i != flat_count; ++i) {
      out.at[i] = static_cast<cell>(compressed_entry(keys[Ks]...));
      for (int k = plan::arity - 1; k >= 0; --k) {
        if (++keys[k] != spans[k]) break;
        keys[k] = 0;
      }
    }
    return out;
  }

  /// One cell for each combination of keys.
  struct flat {
    static constexpr auto cells = flatten();
  };

  static constexpr auto size_in_bytes() -> std::size_t {
    if constexpr (is_flat) {
      return sizeof(cell) * extent(flat_count);
    } else {
      return sizeof(cells) + (plan::diagonal.size == 0 ? 1 : 2) * (sizeof(offsets<Domains, Ks>) + ...);
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry(key<Domains>... keys) noexcept -> unsigned {
    if (keys_in::out_of_range(keys...)) [[unlikely]] {
      return no_entry;
    }
    if constexpr (is_flat) {
      return LINEAGE_DETAIL_TABLE(flat::cells).at[keys_in::place_of(keys...)];
    } else {
      return compressed_entry(keys - key_range<Domains>::lowest...);
    }
  }
};

/// Whether a switch's own jump table stands in for a flat table, which saves a load.
template <class Table>
concept switches_on_keys =
    LINEAGE_DETAIL_USES_SWITCHES != 0 && Table::flat_count <= max_switch_labels && Table::no_entry <= max_switch_labels;

template <class Table>
using labels_of_table =
    if_<switches_on_keys<Table>, labels_by_cell<typename Table::flat, Table::flat_count, Table::no_entry>,
        typename Table::labels>;

}  // namespace lineage::detail
