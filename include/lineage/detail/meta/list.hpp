// Type lists. Mp11's algorithm.hpp would add a fifth to the cost of including the library, so the few algorithms needed
// are here.
#pragma once

#include <boost/mp11/list.hpp>
#include <lineage/detail/algorithm/storage.hpp>
#include <lineage/detail/meta/element.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace lineage::detail {

using boost::mp11::mp_append;

template <int I>
using int_ = std::integral_constant<int, I>;

template <int... Is>
using ints = std::integer_sequence<int, Is...>;

template <int N>
using indices = std::make_integer_sequence<int, N>;

template <bool Keep, class T>
using keep_if = if_<Keep, mp_list<T>, mp_list<>>;

/// For packs too long for a fold expression. Callers add a last element, since an array cannot be empty.
template <std::size_t N>
constexpr auto first_true(bool const (&flags)[N]) -> int {
  for (std::size_t i = 0; i != N; ++i) {
    if (flags[i]) return static_cast<int>(i);
  }
  return none;
}

/// Constraining each element of a pack makes a fold expression, and Clang stops those at 256.
template <class... Ts>
concept all_movable = first_true({!movable<Ts>..., false}) == none;

template <int Position, class... Ts>
struct present_at : element<mp_list<Ts...>, Position> {};

template <class... Ts>
struct present_at<none, Ts...> : std::type_identity<void> {};

template <class... Ts>
struct first_present : present_at<first_true({!is_void<Ts>..., false}), Ts...> {};

/// The first of the types that is not void, or void.
template <class... Ts>
using first_non_void = typename first_present<Ts...>::type;

/// The first `size` elements of `at`.
template <int Capacity>
struct int_list {
  int size;
  int at[extent(Capacity)];

  constexpr void push(int value) { at[size++] = value; }
};

template <class List, auto const& Positions, class = indices<Positions.size>>
struct gather;

template <class List, auto const& Positions, int... Is>
struct gather<List, Positions, ints<Is...>> {
  using type = mp_list<type_at<List, Positions.at[Is]>...>;
};

/// The elements of a list at the positions that an int_list gives.
template <class List, auto const& Positions>
using types_at = typename gather<List, Positions>::type;

}  // namespace lineage::detail
