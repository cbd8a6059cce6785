// Tells whether a base is public, where a class may contain it more than once.
//
// C++ reveals the access to a base only if the base is not repeated. So a repeated base is judged by the listed classes
// that lie between it and the class. It counts as public unless those account for the repetition, and all hide it.
#pragma once

#include <lineage/detail/meta/list.hpp>
#include <lineage/detail/meta/traits.hpp>

namespace lineage::detail {

template <class Derived, class Base>
concept repeats_base = derives_openly<Derived, Base> && !derives<Derived, Base>;

template <class Derived, class Base>
concept has_proper_base = LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) && !LINEAGE_DETAIL_IS_SAME(Base, Derived);

template <class T, class... Others>
concept unrelated_to_any =
    first_true({(!LINEAGE_DETAIL_IS_BASE_OF(T, Others) && !LINEAGE_DETAIL_IS_BASE_OF(Others, T))..., false}) != none;

/// `Listed` is an mp_list with at least the listed bases of Derived.
template <class Derived, class Base, class Listed>
struct has_public_base : std::bool_constant<derives<Derived, Base>> {};

template <class Derived, class Base, class Between>
struct repeats_publicly;

template <class Derived, class Base, class... Between>
struct repeats_publicly<Derived, Base, mp_list<Between...>> {
  static constexpr bool accounted_for =
      first_true({(repeats_base<Between, Base> || unrelated_to_any<Between, Between...>)..., false}) != none;
  static constexpr bool shown = first_true({(has_public_base<Derived, Between, mp_list<Between...>>::value &&
                                             has_public_base<Between, Base, mp_list<Between...>>::value)...,
                                            false}) != none;
  static constexpr bool value = shown || !accounted_for;
};

template <class Derived, class Base, class... Listed>
  requires repeats_base<Derived, Base>
struct has_public_base<Derived, Base, mp_list<Listed...>>
    : repeats_publicly<
          Derived, Base,
          mp_append<mp_list<>, keep_if<has_proper_base<Derived, Listed> && has_proper_base<Listed, Base>, Listed>...>> {
};

}  // namespace lineage::detail
