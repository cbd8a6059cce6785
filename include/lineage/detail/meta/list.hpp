// Type lists. Mp11's algorithm.hpp would add a sixth to the cost of including the library, and its mp_at takes time
// linear in the list, which makes a hierarchy of thousands quadratic; so the few algorithms needed are here.
#pragma once

#include <boost/mp11/list.hpp>
#include <lineage/detail/algorithm/storage.hpp>
#include <lineage/detail/meta/traits.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace lineage::detail {

using boost::mp11::mp_append;
using boost::mp11::mp_list;

template <int I>
using int_ = std::integral_constant<int, I>;

template <int... Is>
using ints = std::integer_sequence<int, Is...>;

template <int N>
using indices = std::make_integer_sequence<int, N>;

template <class List>
inline constexpr int length_of = static_cast<int>(boost::mp11::mp_size<List>::value);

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

template <class Pages, class... Rest>
struct paginate {
  using type = boost::mp11::mp_push_back<Pages, mp_list<Rest...>>;
};

template <class... Pages, class A, class B, class C, class D, class E, class F, class G, class H, class I, class J,
          class K, class L, class M, class N, class O, class P, class... Rest>
struct paginate<mp_list<Pages...>, A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Rest...>
    : paginate<mp_list<Pages..., mp_list<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>>, Rest...> {};

inline constexpr int page_size = 16;

template <class List>
struct pages_of;

template <class... Ts>
struct pages_of<mp_list<Ts...>> {
  using type = typename paginate<mp_list<>, Ts...>::type;
};

/// `Near` is I, or 4 if I is more.
template <int Near, int I, class Page>
struct pick;

template <class A, class... Rest>
struct pick<0, 0, mp_list<A, Rest...>> {
  using type = A;
};

template <class A, class B, class... Rest>
struct pick<1, 1, mp_list<A, B, Rest...>> {
  using type = B;
};

template <class A, class B, class C, class... Rest>
struct pick<2, 2, mp_list<A, B, C, Rest...>> {
  using type = C;
};

template <class A, class B, class C, class D, class... Rest>
struct pick<3, 3, mp_list<A, B, C, D, Rest...>> {
  using type = D;
};

template <int I, class A, class B, class C, class D, class... Rest>
struct pick<4, I, mp_list<A, B, C, D, Rest...>> {
  using type = typename pick<(I < 8 ? I - 4 : 4), I - 4, mp_list<Rest...>>::type;
};

/// A list longer than a page is searched as a tree of pages.
template <class List, int I>
struct paged_element;

template <class List, int I>
using element = if_<(length_of<List> > page_size), paged_element<List, I>, pick<(I < 4 ? I : 4), I, List>>;

template <class List, int I>
using type_at = typename element<List, I>::type;

template <class List, int I>
struct paged_element {
  using type = type_at<type_at<typename pages_of<List>::type, I / page_size>, I % page_size>;
};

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
