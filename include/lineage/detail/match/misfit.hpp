// Says why a parameter of an arm names nothing that its subject can be, where there is better advice than to remove it.
#pragma once

#include <lineage/detail/match/key_test.hpp>

namespace lineage::detail {

/// Whether T is the class of some slot of a closed source, or a base of one.
template <class Source, class T>
concept can_arrive = !Source::is_open && !is_void<T> && slots_under<Source, T>::type::size() != 0;

/// An incomplete T counts as none, since it is reported as such.
template <class Source, class T>
concept is_alternative_of = Source::is_sum && requires { sizeof(T); } && can_arrive<Source, T>;

/// A standard smart pointer is recognized without its argument_traits.
template <class T>
concept looks_like_owner = requires { typename T::element_type; } && !std::is_polymorphic_v<T> &&
                           (requires(T& owner) { owner.use_count(); } || requires(T& owner) { owner.release(); });

template <class T, bool IsKnown = points_to_object<argument_traits<T>>>
struct pointee_of : std::remove_cv<typename T::element_type> {};

template <class T>
struct pointee_of<T, true> : std::remove_cv<typename argument_traits<T>::object_type> {};

/// Whether the pointer T is surely meant as the subject's object. A variant or a cast may also yield a pointer that is
/// a value in its own right, as in `variant<int, char const*>`.
template <class Seen, class T>
constexpr auto points_at_subject() -> bool {
  using source = typename Seen::source;
  using own = std::remove_cv_t<typename Seen::object>;
  using pointee = typename pointee_of<T>::type;
  if constexpr (source::is_sum) {
    return !can_arrive<source, T> && (is_alternative_of<source, pointee> || std::is_same_v<pointee, own>);
  } else if constexpr (points_to_object<argument_traits<T>> && !has_casts<typename cpp_class<void, own>::if_complete>) {
    return true;
  } else {
    return derives<pointee, own> && !derives<own, T>;
  }
}

template <class Seen, class T>
concept misuses_pointer = (points_to_object<argument_traits<T>> || looks_like_owner<T>) && points_at_subject<Seen, T>();

template <class Seen, class Parameter, class T>
using pointer_mistake =
    if_<std::is_pointer_v<T> || is_void<typename pointee_of<T>::type>,
        mistake::wrong_arm_parameter<Parameter, typename Seen::subject>,
        mistake::arm_takes_smart_pointer<
            Parameter, std::add_lvalue_reference_t<const_like<typename Seen::object, typename pointee_of<T>::type>>>>;

template <class Sum, class T,
          class Traits = if_<has_alternatives<argument_traits<Sum>>, argument_traits<Sum>, inherited_traits<Sum>>>
constexpr auto holds_inside() -> bool {
  if constexpr (has_alternatives<Traits>) {
    return related_slots<T, typename Traits::alternatives>::type::size() != 0;
  } else {
    return false;
  }
}

template <class T, class... Alternatives>
auto inner_sum_with(mp_list<Alternatives...>*)
    -> first_non_void<if_<holds_inside<std::remove_cv_t<Alternatives>, T>(), Alternatives, void>...>*;

/// The `Object` of the first case of `kinds` that gives T another one, or void.
template <class T, class... Cases>
auto object_in_place_of(mp_list<Cases...>*) -> first_non_void<
    if_<std::is_same_v<T, typename kind_case<Cases>::cls> && !std::is_same_v<T, typename kind_case<Cases>::object>,
        typename kind_case<Cases>::object, void>...>*;

/// The mistake in naming T, which is incomplete or cannot arrive. It is `Otherwise` if there is no more to say.
template <class Source, class T, class Otherwise>
constexpr auto check_absent_class() {
  if constexpr (requires { typename Source::cases::numbering; }) {
    using object = std::remove_pointer_t<decltype(detail::object_in_place_of<T>(
        static_cast<typename Source::cases::numbering::case_list*>(nullptr)))>;
    return verdict<if_<is_void<object>, Otherwise, mistake::arm_on_name_of_kind<T, object>>>{};
  } else if constexpr (Source::is_sum && is_void<Otherwise>) {
    using inner =
        std::remove_pointer_t<decltype(detail::inner_sum_with<T>(static_cast<typename Source::objects*>(nullptr)))>;
    return verdict<if_<is_void<inner>, void, mistake::arm_on_inner_alternative<T, inner>>>{};
  } else {
    return verdict<Otherwise>{};
  }
}

}  // namespace lineage::detail
