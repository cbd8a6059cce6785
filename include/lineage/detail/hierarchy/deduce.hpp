// Finds the superclass that C++ gives a class of a `deduced` list.
#pragma once

#include <lineage/detail/hierarchy/declared.hpp>
#include <lineage/detail/hierarchy/public_base.hpp>
#include <lineage/detail/limits.hpp>
#include <lineage/detail/mistake/hierarchy.hpp>

namespace lineage::detail {

/// Stands in the list of declarations for a declaration that cannot be made, and carries the reason.
template <class Mistake>
struct refused_declaration {};

/// Stands there for a class with several bases. All such classes are reported together.
template <class T, class... Bases>
struct unordered_declaration {};

/// The positions of the classes that are C++ bases of T, public or not. Sibling classes give the same flags, and so
/// share one instantiation of positions_of_true.
template <class Classes, class T>
struct bases_of;

template <class... Classes, class T>
struct bases_of<mp_list<Classes...>, T>
    : positions_of_true<(LINEAGE_DETAIL_IS_BASE_OF(Classes, T) && !LINEAGE_DETAIL_IS_SAME(Classes, T))...> {};

template <class Listed, class Base, class... Bases>
concept base_of_another =
    first_true({(has_public_base<Bases, Base, Listed>::value && !std::is_same_v<Bases, Base>)..., false}) != none;

template <class Listed, class... Bases>
auto nearest_among(mp_list<Bases...>*)
    -> mp_append<mp_list<>, keep_if<!base_of_another<Listed, Bases, Bases...>, Bases>...>;

template <class T, class... Bases>
struct nearest_public_bases {
  using listed = mp_list<Bases...>;
  using type = decltype(detail::nearest_among<listed>(
      static_cast<mp_append<mp_list<>, keep_if<has_public_base<T, Bases, listed>::value, Bases>...>*>(nullptr)));
};

template <class Classes, class T, class Positions = typename bases_of<Classes, T>::type>
struct nearest_bases : std::type_identity<mp_list<>> {};

template <class Classes, class T, class Positions = typename bases_of<Classes, T>::type>
struct hides_no_base : std::false_type {};

template <class Classes, class T, int... Positions>
  requires(!is_void<T>)
struct hides_no_base<Classes, T, ints<Positions...>>
    : std::bool_constant<first_true({!derives_openly<T, type_at<Classes, Positions>>..., false}) == none> {};

/// A base that derives publicly from all the other bases is the nearest. Looking for such a base first saves comparing
/// every pair of bases in a deep tree.
template <class Classes, class T, int... Positions>
  requires(sizeof...(Positions) != 0)
struct nearest_bases<Classes, T, ints<Positions...>> {
  template <int Position>
  using base = type_at<Classes, Position>;

  using deepest =
      type_at<mp_list<base<Positions>..., void>,
              first_true({bases_of<Classes, base<Positions>>::type::size() + 1 == sizeof...(Positions)..., true})>;
  using type = typename if_<hides_no_base<Classes, deepest>::value && derives<T, deepest>,
                            std::type_identity<mp_list<deepest>>, nearest_public_bases<T, base<Positions>...>>::type;
};

template <bool Abstract, class T, class... Supers>
auto declare_with(mp_list<Supers...>*) -> if_<(sizeof...(Supers) > 1), unordered_declaration<T, Supers...>,
                                              if_<Abstract, abstract<T, Supers...>, class_<T, Supers...>>>;

/// `Classes` are all the classes of the hierarchy.
template <class Classes, bool Abstract, class T>
struct deduced_declaration : std::type_identity<refused_declaration<mistake::incomplete_deduced_class<T>>> {};

template <class Classes, bool Abstract, class T>
  requires requires { sizeof(T); }
struct deduced_declaration<Classes, Abstract, T> {
  using type =
      decltype(detail::declare_with<Abstract, T>(static_cast<typename nearest_bases<Classes, T>::type*>(nullptr)));
};

}  // namespace lineage::detail
