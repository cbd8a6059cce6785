// All the methods of a generic: read, checked against C++, and turned into integers.
#pragma once

#include <lineage/detail/dispatch/plan.hpp>
#include <lineage/detail/dispatch/reading.hpp>

namespace lineage::detail {

template <class Domain, class Specializer, bool Converts>
constexpr auto check_specializer() {
  if constexpr (std::is_same_v<Specializer, anything>) {
    return no_mistake{};
  } else {
    return check_agreement<Domain, Specializer, Converts>();
  }
}

/// A member pointer or reference needs the subobject. A `ref` to a class that exists only in the hierarchy does not,
/// and neither does an `on` method.
template <class Holder, class Parameter>
constexpr auto check_parameter() {
  if constexpr (!Holder::is_dispatched) {
    return no_mistake{};
  } else {
    using read = typename Holder::template reception<Parameter>;
    using H = typename Holder::domain::hierarchy;
    if constexpr (read::how == delivery::pointer && carries_class<typename Holder::traits>) {
      return verdict<typename decltype(find_carried_domain<H, typename read::specializer>())::mistake>{};
    } else {
      return check_specializer<typename Holder::domain, typename read::specializer, true>();
    }
  }
}

template <class... Holders, class... Parameters, class Domains, class Specializers>
auto check_bases(mp_list<Holders...>*, mp_list<Parameters...>*, Domains*, Specializers*)
    -> verdict<first_non_void<typename decltype(check_parameter<Holders, Parameters>())::type...>>;

template <class Holders, class... Domains, class... Specializers>
auto check_bases(Holders*, std::nullptr_t*, mp_list<Domains...>*, mp_list<Specializers...>*)
    -> verdict<first_non_void<typename decltype(check_specializer<Domains, Specializers, false>())::type...>>;

template <class H, int Facts, class Specializers>
struct codes_of;

template <class H, int Facts, class... Specializers>
struct codes_of<H, Facts, mp_list<Specializers...>> {
  using type = row<Facts, specializer_id<H, Specializers>...>;
};

template <class... Domains>
auto any_has_objects(mp_list<Domains...>*) -> std::bool_constant<(requires { typename Domains::root; } || ...)>;

/// One order of a method, which has been read without a mistake.
template <class Protocol, class Ordered, int Age>
struct enrolled {
  using read = reading_of<Protocol, Ordered>;
  using domains = typename axes_of<Protocol>::domains;
  using specializers = specializers_of<Protocol, Ordered>;

  static constexpr bool is_on = is_void<typename read::parameters>;
  static constexpr bool exact = is_on && decltype(detail::any_has_objects(static_cast<domains*>(nullptr)))::value;

  using ordered_method = Ordered;
  using codes = typename codes_of<typename Protocol::hierarchy,
                                  encode(Ordered::method::role, read::continues, is_on, exact, Ordered::swapped, Age),
                                  specializers>::type;
  using mistake = typename decltype(detail::check_bases(
      static_cast<typename routing<Protocol, Ordered::swapped>::holders*>(nullptr),
      static_cast<first_non_void<typename read::parameters, std::nullptr_t>*>(nullptr), static_cast<domains*>(nullptr),
      static_cast<specializers*>(nullptr)))::type;
};

template <class Mistake, class... Enrolled>
struct enrolment {
  using mistake = Mistake;
  using orders = mp_list<Enrolled...>;
};

template <class Protocol, int Number, class Method, class Path, int Age>
constexpr auto enrol(leaf<Method, Path, Age>* /*method*/) {
  using read = reading<Protocol, Method>;
  using declared_order = enrolled<Protocol, ordered<2 * Number, Method, Path>, Age>;
  if constexpr (!is_void<typename read::mistake>) {
    return enrolment<typename read::mistake>{};
  } else if constexpr (is_void<typename Method::flip> ||
                       std::is_same_v<typename read::specializers,
                                      typename swap_if<typename read::specializers, true>::type>) {
    return enrolment<typename declared_order::mistake, declared_order>{};
  } else if constexpr (!is_void<typename reading<Protocol, Method, true>::mistake>) {
    return enrolment<typename reading<Protocol, Method, true>::mistake>{};
  } else {
    using swapped_order = enrolled<Protocol, ordered<2 * Number + 1, Method, Path>, Age>;
    return enrolment<first_non_void<typename declared_order::mistake, typename swapped_order::mistake>, declared_order,
                     swapped_order>{};
  }
}

template <class Orders>
struct encoded;

template <class... Enrolled>
struct encoded<mp_list<Enrolled...>> {
  using methods = mp_list<typename Enrolled::ordered_method...>;
  using codes = mp_list<typename Enrolled::codes...>;
};

template <class... Enrolments>
struct joined_enrolments : encoded<mp_append<mp_list<>, typename Enrolments::orders...>> {
  using mistake = first_non_void<typename Enrolments::mistake...>;
};

template <class Protocol, class... Leaves, int... Is>
auto enrol_all(mp_list<Leaves...>*, ints<Is...>)
    -> joined_enrolments<decltype(detail::enrol<Protocol, Is>(static_cast<Leaves*>(nullptr)))...>*;

/// `methods` lists every order of every method, `codes` is the same for `plan`, and `mistake` is the first found.
template <class Protocol, class Bundle, class Leaves = typename leaves<Bundle, ints<>, 0>::type>
using roster = std::remove_pointer_t<decltype(detail::enrol_all<Protocol>(static_cast<Leaves*>(nullptr),
                                                                          indices<length_of<Leaves>>{}))>;

}  // namespace lineage::detail
