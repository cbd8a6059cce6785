// Checks the hierarchy against the C++ bases, for one class that arguments are converted to or tested against.
#pragma once

#include <lineage/detail/source/cpp_classes.hpp>

namespace lineage::detail {

template <class List>
constexpr auto only_arriving(List const& all, class_status const* statuses) -> List {
  List out{};
  for (int i = 0; i != all.size; ++i) {
    if (statuses[all.at[i]] != class_status::absent) out.push(all.at[i]);
  }
  return out;
}

/// The subclasses of the class numbered Id that can arrive in a domain.
template <class Domain, int Id>
inline constexpr auto arriving_ids =
    detail::only_arriving(subclass_ids<typename Domain::hierarchy, Id>, Domain::keys.statuses);

template <class Base, class Classes>
struct first_not_derived;

template <class Base, class... Classes>
struct first_not_derived<Base, mp_list<Classes...>> : int_<first_true({!derives<Classes, Base>..., false})> {};

template <class Domain, int Id>
struct arriving_objects : gather<typename Domain::objects, typename ints_in<arriving_ids<Domain, Id>>::type> {};

/// The first flagged class that is not among `declared`, which is sorted.
template <std::size_t N>
constexpr auto first_undeclared(bool const (&flags)[N], int const* declared, int count) -> int {
  for (int c = 0, i = 0; c != static_cast<int>(N); ++c) {
    if (!flags[c]) continue;
    while (i != count && declared[i] < c) ++i;
    if (i == count || declared[i] != c) return c;
  }
  return none;
}

/// A class that derives from Base in C++ and is not among `Declared`, or `none`.
template <class Base, auto const& Declared, class Classes, bool Publicly>
struct undeclared_subclass;

// This specialization counts private bases too. It runs for every class and every specializer, so it uses the cheapest
// test there is.
template <class Base, auto const& Declared, class... Classes>
struct undeclared_subclass<Base, Declared, mp_list<Classes...>, false>
    : int_<first_undeclared({LINEAGE_DETAIL_IS_BASE_OF(Base, Classes)..., false}, Declared.at, Declared.size)> {};

// This specialization counts only bases that the class converts to. A private base is an implementation detail, and a
// repeated base could be no superclass even if it were declared.
template <class Base, auto const& Declared, class... Classes>
struct undeclared_subclass<Base, Declared, mp_list<Classes...>, true>
    : int_<first_undeclared({derives<Classes, Base>..., false}, Declared.at, Declared.size)> {};

template <class Domain, class T>
constexpr auto check_subclasses() {
  using H = typename Domain::hierarchy;
  using objects = typename Domain::objects;
  if constexpr (undeclared_subclass<T, subclass_ids<H, class_id<H, T>>, objects, false>::value == none) {
    return no_mistake{};
  } else if constexpr (constexpr int found =
                           undeclared_subclass<T, subclass_ids<H, class_id<H, T>>, objects, true>::value;
                       found == none) {
    return no_mistake{};
  } else {
    return verdict<mistake::undeclared_base<class_at<H, found>, T>>{};
  }
}

template <class Domain, class T>
constexpr auto check_conversion() {
  using objects = typename arriving_objects<Domain, class_id<typename Domain::hierarchy, T>>::type;
  if constexpr (constexpr int found = first_not_derived<T, objects>::value; found != none) {
    return verdict<base_mistake<type_at<objects, found>, T>>{};
  } else {
    return check_subclasses<Domain, T>();
  }
}

template <class T, class Objects>
struct derived_count;

template <class T, class... Objects>
struct derived_count<T, mp_list<Objects...>> : int_<count_true({LINEAGE_DETAIL_IS_BASE_OF(T, Objects)..., false})> {};

/// Whether T has no subclass, in the hierarchy or in C++. Most specializers have none, and this quick test spares them
/// the full check.
template <class Domain, class T, int Id>
concept agrees_as_leaf = !model<typename Domain::hierarchy>::graph::value.has_subclass[Id] &&
                         LINEAGE_DETAIL_IS_SAME(type_at<typename Domain::objects, Id>, T) &&
                         derived_count<T, typename Domain::objects>::value <= 1;

/// Void unless a listed class derives from T in C++ without the hierarchy saying so. With `Converts`, every subclass of
/// T that can arrive must also convert to T. Bare tags have no C++ to disagree with.
template <class Domain, class T, bool Converts>
struct agreement {
  using type = void;
};

template <class Domain, class T, bool Converts>
  requires requires { typename Domain::objects; } &&
           (!agrees_as_leaf<Domain, T, class_id<typename Domain::hierarchy, T>>)
struct agreement<Domain, T, Converts> {
  static constexpr auto check_agreement() {
    if constexpr (Converts) {
      return check_conversion<Domain, T>();
    } else {
      return check_subclasses<Domain, T>();
    }
  }

  using type = typename decltype(check_agreement())::type;
};

template <class Domain, class T, bool Converts>
using agreement_mistake = typename agreement<Domain, T, Converts>::type;

}  // namespace lineage::detail
