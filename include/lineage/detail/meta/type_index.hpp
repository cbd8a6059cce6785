// The position of a type in a long list, in constant time: a hash of its name proposes one, and the compiler confirms
// it. Finding it by mp_find, or by deducing a base class, costs the length of the list for every lookup.
#pragma once

#include <lineage/detail/meta/list.hpp>
#include <lineage/detail/meta/type_name.hpp>

namespace lineage::detail {

template <int Capacity>
struct hash_index {
  pair_table<Capacity> hashes;
  int first_with[extent(Capacity)];

  [[nodiscard]] constexpr auto find(int hash) const -> int {
    int const n = hashes.find(hash, 0);
    return n == none ? none : first_with[n];
  }
};

template <int Capacity>
constexpr auto index_hashes(int const* hashes, int count) -> hash_index<Capacity> {
  hash_index<Capacity> index{};
  for (int i = 0; i != count; ++i) {
    int const known = index.hashes.size;
    if (index.hashes.intern(hashes[i], 0) == known) index.first_with[known] = i;
  }
  return index;
}

template <class... Ts>
constexpr auto hashes_of(mp_list<Ts...>* /*list*/) -> array<int, sizeof...(Ts)> {
  return {{name_hash<Ts>...}};
}

// The hash_index of a list. It is no partial specialization on the elements, since GCC would then walk them at each
// mention of `value`.
template <class List>
struct name_index {
  static constexpr hash_index<capacity_for(length_of<List>)> value =
      index_hashes<capacity_for(length_of<List>)>(detail::hashes_of(static_cast<List*>(nullptr)).at, length_of<List>);
};

template <class List, class T>
struct searched_index;

template <class... Ts, class T>
struct searched_index<mp_list<Ts...>, T> : int_<first_true({std::is_same_v<Ts, T>..., false})> {};

// Confirms the position that the hash proposes, or else searches the list. Distinct types can share a hash, or even a
// name.
template <class List, class T, int Guess>
struct confirmed_index : if_<std::is_same_v<type_at<List, Guess>, T>, int_<Guess>, searched_index<List, T>> {};

template <class List, class T>
struct confirmed_index<List, T, none> : int_<none> {};

/// The first position of T, or `none`. A class rather than a variable, because GCC would spell out the whole list in
/// the symbol of each variable, even one that it never emits.
template <class List, class T>
struct index_in : confirmed_index<List, T, name_index<List>::value.find(name_hash<T>)> {};

template <class List>
concept distinct_names = name_index<List>::value.hashes.size == length_of<List>;

template <class List, class... Ts>
constexpr auto search_positions(mp_list<Ts...>* /*list*/) -> array<int, sizeof...(Ts)> {
  return {{index_in<List, Ts>::value...}};
}

/// For each element, the first position of its type.
template <class List>
constexpr auto first_positions() -> array<int, length_of<List>> {
  array<int, length_of<List>> out{};
  if constexpr (distinct_names<List>) {
    for (int i = 0; i != length_of<List>; ++i) out.at[i] = i;
  } else {
    out = detail::search_positions<List>(static_cast<List*>(nullptr));
  }
  return out;
}

/// The position of a type that an earlier element repeats, or `none`.
template <class List>
constexpr auto first_repeat() -> int {
  if constexpr (!distinct_names<List>) {
    auto const first = first_positions<List>();
    for (int i = 0; i != length_of<List>; ++i) {
      if (first.at[i] != i) return i;
    }
  }
  return none;
}

}  // namespace lineage::detail
