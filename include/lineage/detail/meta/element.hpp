// The element at a position of a type list. Mp11's mp_at takes time linear in the list, which makes a hierarchy of
// thousands quadratic.
#pragma once

#include <boost/mp11/list.hpp>
#include <lineage/detail/meta/traits.hpp>

namespace lineage::detail {

using boost::mp11::mp_list;

template <class List>
inline constexpr int length_of = static_cast<int>(boost::mp11::mp_size<List>::value);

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

}  // namespace lineage::detail
