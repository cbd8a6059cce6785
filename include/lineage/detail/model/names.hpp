// The names of a hierarchy's classes, for use at run time.
#pragma once

#include <lineage/detail/model/model.hpp>

namespace lineage::detail {

template <int Size, int Count>
constexpr auto join_names(array<text, Count> const& names) -> array<char, Size> {
  array<char, Size> out{};
  for (int c = 0, used = 0; c != Count; used += names.at[c++].size + 1) {
    copy_characters(out.at + used, names.at[c].data, static_cast<std::size_t>(names.at[c].size));
  }
  return out;
}

template <int Count>
constexpr auto name_starts(array<text, Count> const& names) -> array<int, Count + 1> {
  array<int, Count + 1> out{};
  for (int c = 0; c != Count; ++c) out.at[c + 1] = out.at[c] + names.at[c].size + 1;
  return out;
}

template <class... Ts>
constexpr auto names_of(mp_list<Ts...>* /*classes*/) -> array<text, sizeof...(Ts)> {
  return {{{type_name<Ts>.at, type_name<Ts>.size}...}};
}

/// All the names in one array, each ended by a zero: a pointer to each would need a relocation, and so RAM.
template <class H>
struct class_names {
  static constexpr auto each = detail::names_of(static_cast<typename model<H>::classes*>(nullptr));
  static constexpr auto starts = name_starts(each);
  static constexpr auto joined = join_names<starts.at[model<H>::size]>(each);
};

/// For error messages, which can afford to search and so spare the program the table of starts.
inline auto nth_name(char const* joined, int cls) noexcept -> char const* {
  while (cls != 0) cls -= *joined++ == '\0' ? 1 : 0;
  return joined;
}

}  // namespace lineage::detail
