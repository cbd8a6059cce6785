// Precedence lists as Hana values, and the slots of classes that are Hana Structs.
#pragma once

#include <lineage/lineage.hpp>

#include <boost/hana/accessors.hpp>
#include <boost/hana/concept/struct.hpp>
#include <boost/hana/first.hpp>
#include <boost/hana/for_each.hpp>
#include <boost/hana/pair.hpp>
#include <boost/hana/second.hpp>
#include <boost/hana/string.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/type.hpp>
#include <boost/mp11/algorithm.hpp>

#include <ostream>
#include <string_view>

namespace lineage {

namespace detail {

template <class List>
struct as_hana;

template <class... Ts>
struct as_hana<mp_list<Ts...>> {
  static constexpr auto value = boost::hana::tuple_t<Ts...>;
};

template <class... Accessors>
auto accessor_types(boost::hana::tuple<Accessors...>) -> mp_list<Accessors...>;

/// A subclass inherits its parent's accessors along with everything else. So a slot belongs to the least specific
/// class that has it, and is known by the type of its (name, accessor) pair.
template <class T>
struct accessors_of : std::type_identity<mp_list<>> {};

template <class T>
  requires boost::hana::Struct<T>::value
struct accessors_of<T> : std::type_identity<decltype(detail::accessor_types(boost::hana::accessors<T>()))> {};

template <class Seen, class Object, class F>
constexpr void visit_ancestors(Object& /*object*/, F& /*f*/, mp_list<>* /*ancestors*/) {}

template <class Seen, class Object, class F, class Ancestor, class... Rest>
constexpr void visit_ancestors(Object& object, F& f, mp_list<Ancestor, Rest...>* /*ancestors*/) {
  using exact = std::remove_const_t<Object>;
  using own = typename if_<LINEAGE_DETAIL_IS_BASE_OF(Ancestor, exact), accessors_of<Ancestor>,
                           std::type_identity<mp_list<>>>::type;
  if constexpr (length_of<own> != 0 && !derives<exact, Ancestor>) {
    static_assert(detail::report(blame<typename decltype(base_mistake<exact, Ancestor>())::type>));
  } else if constexpr (length_of<own> != 0) {
    const_like<Object, Ancestor>& part = object;
    boost::hana::for_each(boost::hana::accessors<Ancestor>(), [&]<class Slot>(Slot const& slot) {
      if constexpr (!boost::mp11::mp_contains<Seen, Slot>::value) {
        f(std::string_view(boost::hana::to<char const*>(boost::hana::first(slot))), boost::hana::second(slot)(part));
      }
    });
  }
  detail::visit_ancestors<mp_append<Seen, own>>(object, f, static_cast<mp_list<Rest...>*>(nullptr));
}

template <class Domain, class Object, class F, class Exact>
struct slot_visit {
  static constexpr void run(located<Object> found, F& f) {
    using ancestors = boost::mp11::mp_reverse<precedence_types<typename Domain::hierarchy, Exact>>;
    detail::visit_ancestors<mp_list<>>(*Domain::template exact<Exact>(found), f, static_cast<ancestors*>(nullptr));
  }
};

/// The key of a class that cannot arrive has been refused already.
template <class Domain, class Object, class F>
struct slot_visit<Domain, Object, F, void> {
  static constexpr void run(located<Object> /*found*/, F& /*f*/) {}
};

template <class Domain, class Object, class F, int... Ids>
constexpr void visit_slots(located<Object> found, F& f, ints<Ids...> /*classes*/) {
  using cases = mp_list<slot_visit<
      Domain, Object, F,
      if_<Domain::keys.standings[Ids] == standing::absent, void, class_at<typename Domain::hierarchy, Ids>>>...>;
  selector<void(located<Object>, F&)>::template run<cases>(window<Domain>::class_of(found.key), found, f);
}

template <class H, class Object>
concept has_slots_to_visit = a_hierarchy<H> && !std::is_same_v<std::remove_cvref_t<Object>, tag<H>>;

}  // namespace detail

/// The class precedence list of T as a Hana tuple of types.
template <detail::a_hierarchy H, class T>
inline constexpr decltype(detail::as_hana<cpl_t<H, T>>::value) cpl_c = detail::as_hana<cpl_t<H, T>>::value;

/// Calls `f(std::string_view name, value)` for each slot of the object's run-time class: the least specific class
/// first, and a shared ancestor once. `value` is a reference, const if the object is. A class that is no Hana Struct
/// adds no slots. The object may come in any form that `tag_of` takes.
template <class H, class Object, class F>
  requires detail::has_slots_to_visit<H, Object>
constexpr void for_each_slot(Object&& object, F&& f) {
  using mistake = detail::form_mistake<H, Object&, true>;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<mistake>) {
    using form = detail::form<H, Object&, true>;
    using domain = typename form::domain;
    detail::visit_slots<domain>(detail::known<domain>(form::locate(object)), f,
                                detail::indices<detail::model<H>::size>{});
  }
}

/// Prints `class{slot: value, ...}`. A value that has no `<<` is shown as its type in angle brackets.
template <class H, class Object>
  requires detail::has_slots_to_visit<H, Object>
auto print_instance(std::ostream& stream, Object const& object) -> std::ostream& {
  stream << tag_of<H>(object).name() << '{';
  char const* separator = "";
  for_each_slot<H>(object, [&]<class Value>(std::string_view name, Value const& value) {
    stream << std::exchange(separator, ", ") << name << ": ";
    if constexpr (requires { stream << value; }) {
      stream << value;
    } else {
      stream << '<' << std::string_view(detail::type_name<Value>.at, detail::extent(detail::type_name<Value>.size))
             << '>';
    }
  });
  return stream << '}';
}

}  // namespace lineage
