// Walks the slots of classes that are Hana Structs.
#pragma once

#include <lineage/detail/argument/form.hpp>
#include <lineage/tag.hpp>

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

namespace lineage::detail {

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

template <auto Number>
constexpr auto spell_number() -> array<char, 24> {
  array<char, 24> out{};
  int size = Number < decltype(Number){} ? 1 : 0;
  out.at[0] = '-';
  auto rest = +Number;
  do ++size;
  while ((rest /= 10) != 0);
  rest = +Number;
  do out.at[--size] = static_cast<char>('0' + (rest % 10 > 0 ? rest % 10 : 0 - rest % 10));
  while ((rest /= 10) != 0);
  return out;
}

template <auto Number>
inline constexpr array<char, 24> digits_of = spell_number<Number>();

/// The name of a slot as text. Hana lets any compile-time value name a slot. A number gives its digits, a type_c the
/// name of the type that it stands for, and any other value that is no string the name of its own type.
template <class Key>
constexpr auto slot_name([[maybe_unused]] Key const& key) -> std::string_view {
  if constexpr (boost::hana::is_convertible<boost::hana::tag_of_t<Key>, char const*>::value) {
    return boost::hana::to<char const*>(key);
  } else if constexpr (requires { requires integer_or_enum<std::remove_cv_t<decltype(Key::value)>>; }) {
    return digits_of<+detail::as_integer(Key::value)>.at;
  } else if constexpr (std::is_same_v<boost::hana::tag_of_t<Key>, boost::hana::type_tag>) {
    return name_table<single_type<typename Key::type>>::joined.at;
  } else {
    return name_table<single_type<Key>>::joined.at;
  }
}

/// An accessor may return a temporary. `f` then gets an lvalue reference to the temporary, or an rvalue if it accepts
/// nothing else.
template <class Object, class F, class Value>
constexpr void visit_slot(F& f, std::string_view name, Value&& value) {
  if constexpr (std::is_lvalue_reference_v<Value>) {
    f(name, value);
  } else if constexpr (std::is_invocable_v<F&, std::string_view, const_like<Object, Value>&>) {
    f(name, static_cast<const_like<Object, Value>&>(value));
  } else {
    f(name, std::forward<Value>(value));
  }
}

template <class Seen, class Object, class F>
constexpr void visit_ancestors(Object& /*object*/, F& /*f*/, mp_list<>* /*ancestors*/) {}

template <class Seen, class Object, class F, class Ancestor, class... Rest>
constexpr void visit_ancestors(Object& object, F& f, mp_list<Ancestor, Rest...>* /*ancestors*/) {
  using exact = std::remove_const_t<Object>;
  using own = typename if_<LINEAGE_DETAIL_IS_BASE_OF(Ancestor, exact), accessors_of<Ancestor>,
                           std::type_identity<mp_list<>>>::type;
  if constexpr (length_of<own> != 0 && !derives<exact, Ancestor>) {
    static_assert(detail::report(blame<base_mistake<exact, Ancestor>>));
  } else if constexpr (length_of<own> != 0) {
    const_like<Object, Ancestor>& part = object;
    boost::hana::for_each(boost::hana::accessors<Ancestor>(), [&]<class Slot>(Slot const& slot) {
      if constexpr (!boost::mp11::mp_contains<Seen, Slot>::value) {
        detail::visit_slot<Object>(f, detail::slot_name(boost::hana::first(slot)), boost::hana::second(slot)(part));
      }
    });
  }
  detail::visit_ancestors<mp_append<Seen, own>>(object, f, static_cast<mp_list<Rest...>*>(nullptr));
}

template <class Domain, class Object, class F, int Id>
struct slot_visit {
  static constexpr void run([[maybe_unused]] located<Object> found, [[maybe_unused]] F& f) {
    // The key of a class that cannot arrive has been refused already.
    if constexpr (Domain::keys.statuses[Id] != class_status::absent) {
      using ancestors = boost::mp11::mp_reverse<typename listed_from<typename Domain::hierarchy, Id>::type>;
      detail::visit_ancestors<mp_list<>>(*Domain::template exact<type_at<typename Domain::objects, Id>>(found), f,
                                         static_cast<ancestors*>(nullptr));
    }
  }
};

template <class Domain, class Object, class F>
struct slot_visits {
  static constexpr int last = model<typename Domain::hierarchy>::size - 1;

  template <int Id>
  using at = slot_visit<Domain, Object, F, Id>;
};

template <class Domain, class Object, class F>
constexpr void visit_slots(located<Object> found, F& f) {
  case_pointers<void(located<Object>, F&), slot_visits<Domain, Object, F>>::at[key_range<Domain>::class_of(found.key)](
      found, f);
}

template <class H, class Object>
concept has_slots_to_visit = a_hierarchy<H> && !std::is_same_v<std::remove_cvref_t<Object>, tag<H>>;

}  // namespace lineage::detail
