// The names of types as data for the program.
#pragma once

#include <lineage/detail/meta/list.hpp>
#include <lineage/detail/meta/type_name.hpp>

namespace lineage::detail {

template <int Count>
constexpr auto name_starts(array<text, Count> const& names) -> array<int, Count + 1> {
  array<int, Count + 1> out{};
  for (int c = 0; c != Count; ++c) out.at[c + 1] = out.at[c] + names.at[c].size + 1;
  return out;
}

template <int Size, int Count>
constexpr auto join_names(array<text, Count> const& names) -> array<char, Size> {
  array<char, Size> out{};
  for (int c = 0, used = 0; c != Count; used += names.at[c++].size + 1) {
    copy_characters(out.at + used, names.at[c].data, static_cast<std::size_t>(names.at[c].size));
  }
  return out;
}

template <class... Ts>
constexpr auto names_of(mp_list<Ts...>* /*types*/) -> array<text, sizeof...(Ts)> {
  return {{{type_name<Ts>.at, type_name<Ts>.size}...}};
}

template <class... Ts>
constexpr auto spelling_hash(mp_list<Ts...>* /*types*/) -> unsigned long long {
  unsigned long long hash = 0;
  int const parts[] = {name_hash<Ts>..., 0};
  for (int const part : parts) {
    hash = hash * 50'000'017 + static_cast<unsigned>(part);
  }
  return hash;
}

/// `Key::types` are the types. All the names stand in one array, each ended by a zero: a pointer to each would need a
/// relocation, and so RAM. A compiler may spell one type differently in two files; `Spelling` then keeps the linker
/// from pairing one file's `starts` with the other's `joined`.
template <class Key, unsigned long long Spelling = detail::spelling_hash(static_cast<typename Key::types*>(nullptr))>
struct name_table {
  static constexpr auto each = detail::names_of(static_cast<typename Key::types*>(nullptr));
  static constexpr auto starts = name_starts(each);
  static constexpr auto joined = join_names<starts.at[length_of<typename Key::types>]>(each);
};

template <class T>
struct single_type {
  using types = mp_list<T>;
};

template <class T>
auto name_of() noexcept -> char const* {
  return name_table<single_type<T>>::joined.at;
}

}  // namespace lineage::detail
