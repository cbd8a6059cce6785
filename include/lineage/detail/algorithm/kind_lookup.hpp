// Turns the values of a kind field into small consecutive keys.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>

namespace lineage::detail {

/// Any integer or enumerator, converted modulo 2^64.
using kind_value = unsigned long long;

enum class kind_form { single, range, otherwise };

struct kind_interval {
  kind_form form;
  kind_value first;
  kind_value last;

  [[nodiscard]] constexpr auto contains(kind_value value) const -> bool { return value - first <= last - first; }
};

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

/// The keys come in three runs. First are the *direct* keys, each a value less `lowest`, or else a hash of the value.
/// Then comes a key for each *outer* case, a range or value that is found by comparison. Last is the key for
/// `otherwise`.
template <int Cases>
struct kind_layout {
  bool hashed;
  kind_hash hash;
  kind_value lowest;
  unsigned direct_keys;
  int outer_count;
  int outer[extent(Cases)];  // ranges before values, since the last that matches wins
  int otherwise;             // the case, or none

  [[nodiscard]] constexpr auto key_count() const -> int {
    return static_cast<int>(direct_keys) + outer_count + (otherwise == none ? 0 : 1);
  }

  [[nodiscard]] constexpr auto is_direct(kind_interval values) const -> bool {
    if (hashed) return values.form == kind_form::single;
    return values.last - values.first < direct_keys &&
           values.first - lowest < direct_keys - (values.last - values.first);
  }

  /// Widens the direct keys to take in more values, unless that would make more than `limit`.
  constexpr auto try_to_cover(kind_interval values, kind_value limit) -> bool {
    if (values.last - values.first >= limit) return false;
    if (direct_keys == 0) lowest = values.first;
    kind_value const below = lowest - values.first < limit ? lowest - values.first : 0;
    kind_value const end = values.last - (lowest - below);
    if (end >= limit || values.first - (lowest - below) > end || direct_keys + below > limit) return false;
    lowest -= below;
    direct_keys = static_cast<unsigned>(end < direct_keys + below ? direct_keys + below : end + 1);
    return true;
  }
};

inline constexpr int max_compared_cases = 12;

/// Chooses the layout of the keys. Values that lie close together need only a subtraction, even with a few distant
/// values beside them. Scattered values are hashed. If there are few cases, with ranges or a default among them, they
/// are compared one by one, which leaves the compiler to treat them as a switch.
template <int Cases>
constexpr auto lay_out_kinds(kind_interval const* cases) -> kind_layout<Cases> {
  constexpr int max_far_values = 3;
  constexpr kind_value limit = Cases < 64 ? 256 : 4 * kind_value{Cases};
  kind_value singles[extent(Cases)]{};
  int count = 0;
  for (int i = 0; i != Cases; ++i) {
    if (cases[i].form == kind_form::single) singles[count++] = cases[i].first;
  }
  kind_layout<Cases> out{false, {1, 1}, 0, 0, 0, {}, none};
  // The search for the close values starts from each of the first few. If only a few values are distant, one of those
  // starts is a close value.
  bool const compare_all = count != Cases && Cases <= max_compared_cases;
  int far_values = compare_all ? 0 : count;
  for (int start = 0; start != lesser(count, max_far_values + 1) && far_values != 0; ++start) {
    kind_layout<Cases> tried{false, {1, 1}, singles[start], 1, 0, {}, none};
    int left_out = 0;
    for (int i = 0; i != count; ++i)
      left_out += tried.try_to_cover({kind_form::single, singles[i], singles[i]}, limit) ? 0 : 1;
    if (left_out < far_values) out = tried;
    far_values = lesser(far_values, left_out);
  }
  if (far_values > max_far_values) {
    out.hashed = true;
    out.hash = choose_kind_hash(singles, count);
    out.direct_keys = 1U << out.hash.bits;
  }
  for (int i = 0; i != Cases; ++i) {
    if (cases[i].form == kind_form::otherwise) out.otherwise = i;
    if (cases[i].form == kind_form::range && (compare_all || out.hashed || !out.try_to_cover(cases[i], limit)))
      out.outer[out.outer_count++] = i;
  }
  for (int i = 0; i != Cases; ++i) {
    if (cases[i].form == kind_form::single && !out.is_direct(cases[i])) out.outer[out.outer_count++] = i;
  }
  return out;
}

template <int Keys>
struct key_classes {
  int at[extent(Keys)];
  int clash;  // a case that gives a value of the case `clashes_with` to another class, or none
  int clashes_with;
};

template <int Keys, int Cases, class KeyOf>
constexpr auto classes_of_keys(kind_layout<Cases> const& layout, kind_interval const* cases, int const* classes,
                               KeyOf key_of) -> key_classes<Keys> {
  key_classes<Keys> out{{}, none, none};
  for (int& cls : out.at) cls = layout.otherwise == none ? none : classes[layout.otherwise];
  for (int i = 0; i != layout.outer_count; ++i)
    out.at[static_cast<int>(layout.direct_keys) + i] = classes[layout.outer[i]];
  for (int i = 0; i != Cases; ++i) {
    if (cases[i].form == kind_form::single) continue;
    for (int j = 0; j != i; ++j) {
      bool const overlap = cases[i].contains(cases[j].first) || cases[j].contains(cases[i].first);
      if (cases[j].form == cases[i].form && classes[j] != classes[i] && overlap) return {{}, i, j};
    }
    for (unsigned key = 0; key != layout.direct_keys && !layout.hashed && cases[i].form == kind_form::range; ++key) {
      if (cases[i].contains(layout.lowest + key)) out.at[key] = classes[i];
    }
  }
  scratch<int> const given_by(Keys, none);
  for (int i = 0; i != Cases; ++i) {
    if (cases[i].form != kind_form::single) continue;
    unsigned const key = key_of(cases[i].first);
    if (given_by.at[key] != none && out.at[key] != classes[i]) return {{}, i, given_by.at[key]};
    given_by.at[key] = i;
    out.at[key] = classes[i];
  }
  return out;
}

}  // namespace lineage::detail
