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

/// The position of the first true flag, or none. It serves packs too long for a fold expression. Callers add a last
/// element, since an array cannot be empty.
template <std::size_t N>
constexpr auto first_true(bool const (&flags)[N]) -> int {
  for (std::size_t i = 0; i != N; ++i) {
    if (flags[i]) return static_cast<int>(i);
  }
  return none;
}

template <std::size_t N>
constexpr auto count_true(bool const (&flags)[N]) -> int {
  int count = 0;
  for (bool const flag : flags) count += int{flag};
  return count;
}

template <class Parameters, class... Args>
inline constexpr bool are_arguments_for = false;

template <class... Parameters, class... Args>
  requires(sizeof...(Parameters) == sizeof...(Args))
inline constexpr bool are_arguments_for<mp_list<Parameters...>, Args...> = (converts<Args, Parameters> && ...);

/// Whether all the types are movable. One call tests them all, since constraining each element of a pack makes a fold
/// expression, and Clang stops those at 256.
template <class... Ts>
concept all_movable = requires(void (&take)(Ts...), Ts&&... given) { take(static_cast<Ts&&>(given)...); };

template <int Position, class... Ts>
struct present_at {
  using type = type_at<mp_list<Ts...>, Position>;
};

template <class... Ts>
struct present_at<none, Ts...> {
  using type = void;
};

template <class... Ts>
struct first_present : present_at<first_true({!is_void<Ts>..., false}), Ts...> {};

/// The first of the types that is not void, or void.
template <class... Ts>
using first_non_void = typename first_present<Ts...>::type;

/// A list of integers, held in the first `size` elements of `at`.
template <int Capacity>
struct int_list {
  int size;
  int at[extent(Capacity)];

  constexpr void push(int value) { at[size++] = value; }
};

/// `type` is an int_list as `ints`. No alias may take the list by reference: that crashes nvcc.
template <auto const& List, class Positions = indices<List.size>>
struct ints_in;

template <auto const& List, int... Is>
struct ints_in<List, ints<Is...>> {
  using type = ints<List.at[Is]...>;
};

template <int Count>
constexpr auto list_true(array<bool, Count> const& flags) -> int_list<Count> {
  int_list<Count> out{};
  for (int i = 0; i != Count; ++i) {
    if (flags.at[i]) out.push(i);
  }
  return out;
}

/// `type` lists the positions of the true flags, as `ints`.
template <bool... Flags>
struct positions_of_true {
  static constexpr int_list<sizeof...(Flags)> found = detail::list_true(array<bool, sizeof...(Flags)>{{Flags...}});
  using type = typename ints_in<found>::type;
};

template <class List, class Positions>
struct gather;

template <class List, int... Positions>
struct gather<List, ints<Positions...>> {
  using type = mp_list<type_at<List, Positions>...>;
};

/// The elements of a list at the positions that an `ints_in` gives.
template <class List, class Positions>
using types_at = typename gather<List, typename Positions::type>::type;

}  // namespace lineage::detail
