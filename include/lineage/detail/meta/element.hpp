// The element at a position of a type list. Mp11's mp_at takes time linear in the list, which makes a hierarchy of
// thousands quadratic. Here a list is cut once into a tree of pages, and a lookup instantiates no class.
#pragma once

#include <boost/mp11/list.hpp>
#include <lineage/detail/meta/traits.hpp>

namespace lineage::detail {

using boost::mp11::mp_list;

template <class List>
inline constexpr int length_of = static_cast<int>(boost::mp11::mp_size<List>::value);

inline constexpr int page_size = 16;

template <int Place>
struct page_place;

// clang-format off
#define LINEAGE_DETAIL_EACH_PLACE(f) f(0) f(1) f(2) f(3) f(4) f(5) f(6) f(7) f(8) f(9) f(10) f(11) f(12) f(13) f(14) f(15)
#define LINEAGE_DETAIL_OPTIONAL(n) class T##n = void,
#define LINEAGE_DETAIL_REQUIRED(n) class T##n,
#define LINEAGE_DETAIL_NAME(n) T##n,
#define LINEAGE_DETAIL_MEMBER(n) using at##n = T##n;
#define LINEAGE_DETAIL_PLACE(n) template <> struct page_place<n> { template <class Page> using in = typename Page::at##n; };

template <LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_OPTIONAL) class = void>
struct page {
  LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_MEMBER)
};

LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_PLACE)

template <class Pages, class... Rest>
struct paginate {
  using type = boost::mp11::mp_push_back<Pages, page<Rest...>>;
};

template <class... Pages, LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_REQUIRED) class... Rest>
struct paginate<mp_list<Pages...>, LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_NAME) Rest...>
    : paginate<mp_list<Pages..., page<LINEAGE_DETAIL_EACH_PLACE(LINEAGE_DETAIL_NAME) void>>, Rest...> {};
// clang-format on

#undef LINEAGE_DETAIL_PLACE
#undef LINEAGE_DETAIL_MEMBER
#undef LINEAGE_DETAIL_NAME
#undef LINEAGE_DETAIL_REQUIRED
#undef LINEAGE_DETAIL_OPTIONAL
#undef LINEAGE_DETAIL_EACH_PLACE

constexpr auto levels_for(std::size_t length) -> int {
  return length <= page_size ? 1 : 1 + levels_for(length / page_size + 1);
}

/// The top page of a list's tree. This class avoids length_of, since GCC without optimization emits a symbol for each
/// variable, with the whole list in its name.
template <class List, bool = (boost::mp11::mp_size<List>::value > page_size)>
struct paged {
  using top = boost::mp11::mp_rename<List, page>;
};

template <class List>
struct paged<List, true> {
  using pages = paged<typename boost::mp11::mp_rename<boost::mp11::mp_push_front<List, mp_list<>>, paginate>::type>;
  using top = typename pages::top;
};

/// The path from the top page of a tree to element I. All lists share these paths, and each `in` reduces to member
/// lookups such as `Top::at1::at7`.
template <int I, int Levels>
struct page_path {
  template <class Top>
  using in =
      typename page_place<I % page_size>::template in<typename page_path<I / page_size, Levels - 1>::template in<Top>>;
};

template <int I>
struct page_path<I, 1> : page_place<I> {};

template <class List, int I>
using type_at =
    typename page_path<I, levels_for(boost::mp11::mp_size<List>::value)>::template in<typename paged<List>::top>;

}  // namespace lineage::detail
