// The tables that a call reads: from the arguments' keys to the number of an entry.
#pragma once

#include <lineage/detail/dispatch/plan.hpp>
#include <lineage/detail/meta/select.hpp>

namespace lineage::detail {

/// A flat table saves a dependent load for each argument. Up to this many cells, that is worth its size.
inline constexpr int max_flat_cells = 1024;

template <class Plan, class Domains = typename Plan::domains, class Axes = indices<Plan::arity>>
struct table;

template <class Plan, class... Domains, int... Ks>
struct table<Plan, mp_list<Domains...>, ints<Ks...>> {
  static constexpr int entry_count = tabulated<Plan>::value.keys.size;
  static constexpr bool has_inexact_cell = tabulated<Plan>::value.has_inexact_cell;

  /// What a gap or an unknown class gets. An inexact cell gets `entry_count`.
  static constexpr unsigned no_entry = entry_count + (has_inexact_cell ? 1 : 0);

  using cell = small_unsigned<no_entry>;
  using offset = small_unsigned<Plan::cell_count>;

  static constexpr int flat_count = [] {
    int count = 1;
    ((count = lesser(count * static_cast<int>(window<Domains>::span), 1 << 16)), ...);
    return count;
  }();

  static constexpr bool is_flat = Plan::arity == 1 || flat_count <= max_flat_cells;

  /// One cell for each combination of groups.
  static constexpr auto cells = []<int... Stages>(ints<Stages...>) {
    array<cell, Plan::cell_count> out{};
    for (auto const* part :
         array<typename Plan::state const*, sizeof...(Stages)>{{&stage<Plan, Stages>::value...}}.at) {
      for (int i = 0; i != part->cell_count; ++i) {
        int const e = part->cells[i];
        out.at[part->first_cell + i] = static_cast<cell>(e >= 0 ? e : e == gap_cell ? int{no_entry} : entry_count);
      }
    }
    return out;
  }(indices<tabulated<Plan>::number + 1>{});

  /// For each key, its share of the cell's number. A hole takes the sum out of range.
  template <int K>
  static constexpr auto offsets =
      tabulate_keys<type_at<mp_list<Domains...>, K>, offset>([step = Plan::stride(K)](int cls) {
        return cls == none ? Plan::cell_count : Plan::axes[K].group_of[cls] * step;
      });

  /// One cell for each combination of keys, the last argument's varying fastest.
  static constexpr auto flatten() {
    array<cell, flat_count> out{};
    offset const* const shares[] = {offsets<Ks>.at...};
    int const spans[] = {static_cast<int>(window<Domains>::span)...};
    for (int i = 0; i != flat_count; ++i) {
      int sum = 0;
      for (int k = Plan::arity, rest = i; k-- != 0; rest /= spans[k])
        sum += static_cast<int>(shares[k][rest % spans[k]]);
      out.at[i] = sum < Plan::cell_count ? cells.at[sum] : cell{no_entry};
    }
    return out;
  }

  struct flat {
    static constexpr auto cells = flatten();
  };

  /// Whether a switch's own jump table can stand in for the flat one, which saves another load.
  static constexpr auto fits_switch() -> bool {
    if constexpr (flat_count > max_switch_labels || entry_count > max_switch_cases) {
      return false;
    } else {
      return LINEAGE_DETAIL_CLANG != 0 || !invites_bit_tests(flat::cells.at, flat_count, int{no_entry});
    }
  }

  struct routes {
    static constexpr switch_layout layout = lay_out_switch(flat::cells.at, flat_count, int{no_entry});
  };

  static constexpr auto size_in_bytes() -> std::size_t {
    return is_flat ? sizeof(cell) * extent(flat_count) : sizeof(cells) + (sizeof(offsets<Ks>) + ...);
  }

  template <class>
  using key = unsigned;

  template <int From = 0>
  LINEAGE_DETAIL_INLINE static constexpr auto out_of_range(key<Domains>... keys) noexcept -> bool {
    return ((Ks >= From && keys - window<Domains>::lowest >= window<Domains>::span) || ...);
  }

  /// Wide enough not to wrap, so a first key that is out of range gives a place that is out of range too.
  LINEAGE_DETAIL_INLINE static constexpr auto flat_place(key<Domains>... keys) noexcept -> std::uint64_t {
    std::uint64_t place = 0;
    ((place = place * window<Domains>::span + (keys - window<Domains>::lowest)), ...);
    return place;
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry(key<Domains>... keys) noexcept -> unsigned {
    if (out_of_range(keys...)) [[unlikely]] {
      return no_entry;
    }
    if constexpr (is_flat) {
      return flat::cells.at[flat_place(keys...)];
    } else {
      unsigned const place = (unsigned{offsets<Ks>.at[keys - window<Domains>::lowest]} + ...);
      if constexpr ((Domains::keys.has_holes || ...)) {
        if (place >= unsigned{Plan::cell_count}) [[unlikely]] {
          return no_entry;
        }
      }
      return cells.at[place];
    }
  }
};

}  // namespace lineage::detail
