// Finds the overloads of a function, and reads each as a method.
#pragma once

#include <lineage/detail/method/attempt.hpp>
#include <lineage/detail/method/method_list.hpp>
#include <lineage/detail/mistake/reflect.hpp>
#include <lineage/detail/reflect/scope.hpp>

namespace lineage::detail {

template <std::size_t Size>
struct function_name {
  char letters[Size]{};

  consteval function_name(char const (&text)[Size]) {
    for (std::size_t i = 0; i != Size; ++i) letters[i] = text[i];
  }
};

/// What methods_in returns. Which of the functions are methods depends on the signature.
template <std::meta::info... Functions>
struct overloads : some_bundle {};

template <std::meta::info First, std::meta::info... Rest>
struct first_of_newest<overloads<First, Rest...>> : std::type_identity<overloads<First>> {};

/// What methods_in returns if it finds no function.
template <class Mistake>
struct no_overloads : some_bundle {};

template <std::meta::info Scope, function_name Name>
using nothing_found =
    no_overloads<if_<is_scope(Scope), mistake::no_function_named<mistake::entity<Scope>, mistake::name<Name>>,
                     mistake::bad_scope<mistake::entity<Scope>>>>;

template <std::size_t Size>
consteval auto find_overloads(std::meta::info scope, function_name<Size> name, std::meta::access_context access)
    -> std::meta::info {
  std::vector<std::meta::info> found;
  for (std::meta::info const member :
       is_scope(scope) ? members_within(scope, access) : std::vector<std::meta::info>()) {
    if ((is_function(member) || is_function_template(member)) && has_identifier(member) &&
        identifier_of(member) == name.letters)
      found.push_back(std::meta::reflect_constant(member));
  }
  if (!found.empty()) return substitute(^^overloads, found);
  return dealias(
      substitute((^^nothing_found), {std::meta::reflect_constant(scope), std::meta::reflect_constant(name)}));
}

/// One function as a callable without state. A member function's `next`, if it takes one, comes before its object.
template <auto Pointer, class Call = decltype(detail::pointer_signature(Pointer))>
struct function_method {
  using call = Call;

  template <class... Args>
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Args&&... args) const -> decltype(auto) {
    return as_callable<decltype(Pointer)>{Pointer}(std::forward<Args>(args)...);
  }
};

template <auto Pointer, class R, class Object, class Next, class... Ps>
  requires std::is_member_pointer_v<decltype(Pointer)> && is_next_method<std::remove_cvref_t<Next>>
struct function_method<Pointer, call_signature<R, Object, Next, Ps...>> {
  using call = call_signature<R, Next, Object, Ps...>;

  template <class Given, class... Args>
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Next next, Given&& object, Args&&... args) const -> R {
    return (std::forward<Given>(object).*Pointer)(std::move(next), std::forward<Args>(args)...);
  }
};

/// The class that a parameter asks for, by reference or through any pointer.
template <class Parameter, class Bare = std::remove_cvref_t<typename written_parameter<Parameter>::type>>
struct class_asked_for : std::type_identity<Bare> {};

template <class Parameter, class Bare>
  requires points_to_object<argument_traits<Bare>>
struct class_asked_for<Parameter, Bare> : std::remove_cv<pointee<Bare>> {};

template <class T, class Other>
concept is_related = std::is_same_v<T, Other> || (requires { sizeof(Other); } && std::is_base_of_v<T, Other>) ||
                     (requires { sizeof(T); } && std::is_base_of_v<Other, T>);

/// Whether some class that can arrive is a base or a subclass of T in C++.
template <class Domain, class T, class... Objects, int... Ids>
consteval auto is_related_to_arrivals(mp_list<Objects...>* /*objects*/, ints<Ids...> /*ids*/) -> bool {
  return first_true({(Domain::keys.statuses[Ids] != class_status::absent && is_related<T, Objects>)..., false}) != none;
}

/// Whether a parameter is for a class that cannot arrive in an input.
template <class Input, class Parameter, class T = typename class_asked_for<Parameter>::type>
consteval auto never_arrives() -> bool {
  if constexpr (!Input::is_dispatched) {
    return false;
  } else {
    using domain = typename Input::domain;
    using H = typename domain::hierarchy;
    if constexpr (listed_in<H, T>) {
      return arriving_ids<domain, class_id<H, T>>.size == 0;
    } else if constexpr (!std::is_class_v<T> || std::is_same_v<T, anything> || is_whole<typename Input::form, T> ||
                         !Input::form::has_objects || !requires { sizeof(T); }) {
      // The bases of a class that is only declared are unknown, so its objects might arrive.
      return false;
    } else {
      using objects = typename domain::objects;
      if constexpr (requires { typename domain::root; }) {
        if (is_related<T, typename domain::root>) return false;
      }
      return !detail::is_related_to_arrivals<domain, T>(static_cast<objects*>(nullptr), indices<length_of<objects>>{});
    }
  }
}

/// Whether never_arrives holds for any parameter of a function, however many parameters it has.
template <class Inputs, class Call>
inline constexpr bool is_left_out = false;

template <class First, class... Inputs, class R, class P, class... Ps>
inline constexpr bool is_left_out<mp_list<First, Inputs...>, call_signature<R, P, Ps...>> =
    is_next_method<std::remove_cvref_t<P>>
        ? is_left_out<mp_list<First, Inputs...>, call_signature<R, Ps...>>
        : never_arrives<First, P>() || is_left_out<mp_list<Inputs...>, call_signature<R, Ps...>>;

/// A list with the method_info of a function, or an empty list if the function is for classes that cannot arrive.
template <class Signature, class Path, std::meta::info Function>
consteval auto read_function() {
  using culprit = mistake::entity<Function>;
  if constexpr (is_function_template(Function)) {
    return mp_list<faulty_method<mistake::function_is_template<culprit>>>{};
  } else if constexpr (is_deleted(Function) || is_vararg_function(Function)) {
    return mp_list<faulty_method<mistake::function_does_not_fit<culprit, mistake::deleted_or_variadic>>>{};
  } else {
    using function = function_method<&[:Function:]>;
    using input_list = typename Signature::input_list;
    if constexpr (is_left_out<input_list, typename function::call>) {
      return mp_list<>{};
    } else {
      using info = typename without_next<Signature, function, typename plain_reader<Signature, Path>::traits,
                                         typename function::call, input_list>::type;
      using fault = typename method_mistake<Signature, info>::type;
      return mp_list<if_<is_void<fault>, info, faulty_method<mistake::function_does_not_fit<culprit, fault>>>>{};
    }
  }
}

template <class Signature, std::meta::info... Functions, class Path>
struct infos_in<Signature, overloads<Functions...>, Path> {
  using type = mp_append<decltype(read_function<Signature, Path, Functions>())...>;
};

template <class Signature, class Mistake, class Path>
struct infos_in<Signature, no_overloads<Mistake>, Path> : std::type_identity<mp_list<faulty_method<Mistake>>> {};

}  // namespace lineage::detail
