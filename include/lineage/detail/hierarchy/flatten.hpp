// Opens the lists, `deduced` lists and other hierarchies that a hierarchy was given.
#pragma once

#include <lineage/detail/hierarchy/deduce.hpp>
#include <lineage/kinds.hpp>

namespace lineage::detail {

template <class H>
concept a_hierarchy = requires { typename H::lineage_description; };

enum class origin { own, spliced, deduced, reflected, kind_case, malformed };

/// A class of a `deduced` list, or a declaration from another hierarchy. Unlike the hierarchy's own declarations, these
/// may name a class that is named elsewhere too.
template <origin From, class Declaration>
struct mention {};

template <class T>
struct deduced_mentions : std::type_identity<mp_list<mention<origin::deduced, class_<T>>>> {};

template <class T, class... Supers>
struct deduced_mentions<class_<T, Supers...>>
    : std::type_identity<mp_list<refused_declaration<mistake::not_deducible<class_<T, Supers...>>>>> {};

template <class T, class... Supers>
struct deduced_mentions<abstract<T, Supers...>> {
  using type = mp_list<if_<sizeof...(Supers) == 0, mention<origin::deduced, abstract<T>>,
                           refused_declaration<mistake::not_deducible<abstract<T, Supers...>>>>>;
};

template <class T, class Object>
struct case_mention
    : std::type_identity<
          mp_list<mention<origin::kind_case, if_<std::is_same_v<T, Object>, class_<T>, class_<T, Object>>>>> {};

template <auto Value, class T, class Object>
struct deduced_mentions<kind<Value, T, Object>> : case_mention<T, Object> {};

template <auto First, auto Last, class T, class Object>
struct deduced_mentions<kind_range<First, Last, T, Object>> : case_mention<T, Object> {};

template <class T, class Object>
struct deduced_mentions<otherwise<T, Object>> : case_mention<T, Object> {};

template <class... Ts>
struct deduced_mentions<mp_list<Ts...>> {
  using type = mp_append<mp_list<>, typename deduced_mentions<Ts>::type...>;
};

/// The flat list of what T mentions, and the hierarchies that it splices in at any depth.
template <class T>
struct flattened {
  using type = mp_list<T>;
  using hierarchies = mp_list<>;
};

template <class... Ts>
struct flattened<deduced<Ts...>> : deduced_mentions<mp_list<Ts...>> {
  using hierarchies = mp_list<>;
};

template <class... Declarations>
auto spliced_mentions(mp_list<Declarations...>*) -> mp_list<mention<origin::spliced, Declarations>...>;

template <a_hierarchy H>
struct flattened<H> {
  using description = typename H::lineage_description;
  using type = if_<description::sound,
                   decltype(detail::spliced_mentions(static_cast<typename description::declarations*>(nullptr))),
                   mp_list<refused_declaration<already_reported>>>;
  using hierarchies = boost::mp11::mp_push_front<typename description::spliced, H>;
};

template <class... Ts>
struct flattened_each {
  using type = mp_append<typename flattened<Ts>::type...>;
  using hierarchies = mp_append<typename flattened<Ts>::hierarchies...>;
};

template <class List>
struct already_flat {
  using type = List;
  using hierarchies = mp_list<>;
};

// mp_append costs a fifth of a millisecond for each list, so a list with nothing nested is left alone.
template <class... Ts>
struct flattened<mp_list<Ts...>>
    : if_<first_malformed<mp_list<Ts...>>::value == none, already_flat<mp_list<Ts...>>, flattened_each<Ts...>> {};

}  // namespace lineage::detail
