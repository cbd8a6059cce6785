// Turns the values of a kind field into small consecutive keys.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>

namespace lineage::detail {

/// Any integer or enumerator, converted modulo 2^64.
using kind_value = unsigned long long;

struct kind_range {
  kind_value lowest;
  kind_value span;  // highest - lowest
};

constexpr auto range_of_kinds(kind_value const* values, int count) -> kind_range {
  long long lowest = count == 0 ? 0 : static_cast<long long>(values[0]);
  long long highest = lowest;
  for (int i = 1; i < count; ++i) {
    auto const value = static_cast<long long>(values[i]);
    lowest = value < lowest ? value : lowest;
    highest = value > highest ? value : highest;
  }
  return {static_cast<kind_value>(lowest), static_cast<kind_value>(highest) - static_cast<kind_value>(lowest)};
}

/// Multiplicative hashing into 2^bits places.
struct kind_hash {
  kind_value multiplier;
  int bits;

  [[nodiscard]] constexpr auto operator()(kind_value value) const -> unsigned {
    return static_cast<unsigned>((value * multiplier) >> (64 - bits));
  }
};

/// Tries multipliers until one spreads the values without a collision, and otherwise gives the best one seen.
/// At least half of the places stay empty.
constexpr auto choose_kind_hash(kind_value const* values, int count) -> kind_hash {
  int bits = 1;
  while ((1 << bits) < 2 * count) ++bits;
  scratch<int> const taken_in(1 << bits, none);
  kind_hash best{1, bits};
  int fewest = count + 1;
  kind_value multiplier = 0x9e3779b97f4a7c15;
  for (int attempt = 0; fewest != 0 && attempt * (count + 1) < 8192; ++attempt) {
    kind_hash const hash{multiplier | 1, bits};
    int collisions = 0;
    for (int i = 0; i != count; ++i) {
      int& place = taken_in.at[hash(values[i])];
      collisions += place == attempt ? 1 : 0;
      place = attempt;
    }
    if (collisions < fewest) {
      fewest = collisions;
      best = hash;
    }
    multiplier = multiplier * 6364136223846793005 + 1442695040888963407;
  }
  return best;
}

/// Open addressing. The key of a value is its place, so an unlisted value gets the key of an empty place.
template <int Bits>
struct kind_table {
  static constexpr unsigned size = 1U << Bits;

  kind_value values[size];
  bool taken[size];

  /// The place that holds `value`, or else the empty one where it would go.
  [[nodiscard]] constexpr auto place_of(kind_hash hash, kind_value value) const -> unsigned {
    unsigned place = hash(value);
    while (values[place] != value && taken[place]) [[unlikely]] {
      place = (place + 1) % size;
    }
    return place;
  }

  constexpr void insert(kind_hash hash, kind_value value) {
    unsigned const place = place_of(hash, value);
    values[place] = value;
    taken[place] = true;
  }
};

}  // namespace lineage::detail
