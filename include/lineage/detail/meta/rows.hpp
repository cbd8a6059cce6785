// Carries a table of integers from the type layer to the algorithms.
#pragma once

#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

template <int... Values>
struct row {
  static constexpr int at[sizeof...(Values)] = {Values...};
};

template <class... Constants>
using row_of = row<Constants::value...>;

template <class... Rows>
constexpr auto rows_in(mp_list<Rows...>* /*rows*/) -> array<int const*, sizeof...(Rows)> {
  return {{Rows::at...}};
}

}  // namespace lineage::detail
