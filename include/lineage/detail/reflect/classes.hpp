// Turns a classes_in into mentions of classes, and finds their superclasses once all the classes are known.
#pragma once

#include <lineage/detail/hierarchy/model.hpp>
#include <lineage/detail/mistake/reflect.hpp>
#include <lineage/detail/reflect/scope.hpp>

namespace lineage::detail {

template <std::meta::info Scope, class... Roots>
struct reflected_classes {};

/// `cls` is the class that a root of classes_in names, or void if the root names no complete class.
template <class Root>
struct root_parts {
  using cls =
      if_<std::is_class_v<Root> && !declaration<Root>::well_formed::value && requires { sizeof(Root); }, Root, void>;
  using declared_as = class_<Root>;
};

template <class T>
struct root_parts<abstract<T>> {
  using cls = typename root_parts<T>::cls;
  using declared_as = abstract<T>;
};

/// The direct public bases of a class, as the reflection of an mp_list.
consteval auto public_bases_of(std::meta::info cls) -> std::meta::info {
  std::vector<std::meta::info> out;
  for (std::meta::info const base : std::meta::bases_of(cls, std::meta::access_context::unchecked())) {
    if (is_public(base)) out.push_back(type_of(base));
  }
  return substitute(^^boost::mp11::mp_list, out);
}

template <class T>
using reflected_mention = mention<origin::reflected, class_<T>>;

template <class T, class... Roots>
inline constexpr bool is_under = (derives_openly<T, Roots> || ...) && !(std::is_same_v<T, Roots> || ...);

/// An mp_list with a mention for each class that is under a root.
template <class... Roots>
consteval auto mention_subclasses(std::meta::info scope) -> std::meta::info {
  std::vector<std::meta::info> found;
  for (std::meta::info const member : members_within(scope, std::meta::access_context::unchecked())) {
    if (is_type(member) && !is_type_alias(member) && is_class_type(member) && is_complete_type(member) &&
        extract<bool>(substitute((^^is_under), {member, ^^Roots...})))
      found.push_back(substitute((^^reflected_mention), {member}));
  }
  return substitute(^^boost::mp11::mp_list, found);
}

/// A marker in the list of spliced hierarchies. It shows that the hierarchy has a classes_in at some depth.
struct found_by_reflection {};

template <std::meta::info Scope, class... Roots>
consteval auto reflected_mentions() {
  if constexpr (!is_scope(Scope)) {
    return mp_list<refused_declaration<mistake::bad_scope<mistake::entity<Scope>>>>{};
  } else if constexpr (sizeof...(Roots) == 0 || (is_void<typename root_parts<Roots>::cls> || ...)) {
    return mp_list<refused_declaration<mistake::bad_roots<Roots...>>>{};
  } else {
    return mp_append<mp_list<mention<origin::reflected, typename root_parts<Roots>::declared_as>...>,
                     typename[:mention_subclasses<typename root_parts<Roots>::cls...>(Scope):]>{};
  }
}

template <std::meta::info Scope, class... Roots>
struct flattened<reflected_classes<Scope, Roots...>> {
  using type = decltype(reflected_mentions<Scope, Roots...>());
  using hierarchies = mp_list<found_by_reflection>;
};

/// `type` lists the first of `Classes` on each way up through a list of bases, from left to right.
template <class Classes, class Bases>
struct first_listed;

template <class Classes, class Base, bool Listed = (index_in<Classes, Base>::value != none)>
struct first_listed_from : std::type_identity<mp_list<Base>> {};

template <class Classes, class Base>
struct first_listed_from<Classes, Base, false> : first_listed<Classes, typename[:public_bases_of(^^Base):]> {};

template <class Classes, class... Bases>
struct first_listed<Classes, mp_list<Bases...>> {
  using type = mp_append<mp_list<>, typename first_listed_from<Classes, Bases>::type...>;
};

/// The `Found` classes in order, without repeats, and without any class from which another of them derives.
template <class Found, class Positions = indices<length_of<Found>>>
struct nearest_in_order;

template <class... Found, int... Is>
struct nearest_in_order<mp_list<Found...>, ints<Is...>> {
  static constexpr auto first = first_positions<mp_list<Found...>>();
  using type = mp_append<mp_list<>,
                         keep_if<first.at[Is] == Is && !base_of_another<mp_list<Found...>, Found, Found...>, Found>...>;
};

template <class Only>
struct nearest_in_order<mp_list<Only>, ints<0>> : std::type_identity<mp_list<Only>> {};

template <>
struct nearest_in_order<mp_list<>, ints<>> : std::type_identity<mp_list<>> {};

/// The superclasses of a class with these C++ bases. Sibling classes have the same bases, and so share an
/// instantiation.
template <class Classes, class Bases>
struct supers_through : nearest_in_order<typename first_listed<Classes, Bases>::type> {};

template <class Declaration, class Supers>
struct with_supers;

template <template <class...> class Declaration, class T, class... Supers>
struct with_supers<Declaration<T>, mp_list<Supers...>> : std::type_identity<Declaration<T, Supers...>> {};

template <class Classes, template <class...> class Declaration, class T>
struct resolved_mention<Classes, mention<origin::reflected, Declaration<T>>>
    : with_supers<Declaration<T>, typename supers_through<Classes, typename[:public_bases_of(^^T):]>::type> {};

}  // namespace lineage::detail
