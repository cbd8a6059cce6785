// Reads one method against the signature, in its declared order or swapped.
#pragma once

#include <lineage/detail/dispatch/protocol.hpp>
#include <lineage/detail/mistake/chain.hpp>
#include <lineage/next_method.hpp>

namespace lineage::detail {

/// `Parameters` is void for an `on` method. The specializers are in the method's own order.
template <class Mistake, class Specializers = mp_list<>, class Parameters = void, bool Continues = false>
struct method_reading {
  using mistake = Mistake;
  using specializers = Specializers;
  using parameters = Parameters;
  using label = boost::mp11::mp_rename<Specializers, lineage::mistake::method_on>;
  static constexpr bool continues = Continues;
};

/// A reference result must refer to what the method's result refers to, and not to a temporary made from it.
template <class Returned, class R>
concept returns_as =
    is_void<R> || std::is_same_v<Returned, R> ||
    (converts<Returned, R> &&
     (!std::is_reference_v<R> ||
      (std::is_reference_v<Returned> && derives<std::remove_reference_t<Returned>, std::remove_reference_t<R>>)));

constexpr auto result_is_ignored(qualifier role) -> bool {
  return role == qualifier::before || role == qualifier::after;
}

template <class Protocol, class Method>
using result_of_method = if_<result_is_ignored(Method::role), void, typename Protocol::result>;

template <class Label, class Returned, class R>
using return_mistake = if_<returns_as<Returned, R>, void, mistake::wrong_return_type<Label, Returned, R>>;

template <class R, class... Others>
auto next_method_with(mp_list<Others...>*) -> next_method<R(Others...)>;

template <class Protocol>
using next_method_for = decltype(detail::next_method_with<typename Protocol::result>(
    static_cast<typename Protocol::other_arguments*>(nullptr)));

template <class T>
inline constexpr bool is_next_method = false;

template <class Signature>
inline constexpr bool is_next_method<next_method<Signature>> = true;

template <class Holders, class Returned, class Wanted, bool Continues, class... Parameters>
struct read_parameters {
  using type = method_reading<mistake::wrong_arity<Returned(typename plain_parameter<Parameters>::type...)>>;
};

template <class... Holders, class Returned, class Wanted, bool Continues, class... Parameters>
  requires(sizeof...(Holders) == sizeof...(Parameters))
struct read_parameters<mp_list<Holders...>, Returned, Wanted, Continues, Parameters...> {
  using specializers = mp_append<typename Holders::template reception<Parameters>::specializers...>;
  using label = boost::mp11::mp_rename<specializers, mistake::method_on>;
  using type = method_reading<first_non_void<typename Holders::template reception<Parameters>::mistake...,
                                             return_mistake<label, Returned, Wanted>>,
                              specializers, mp_list<Parameters...>, Continues>;
};

template <class Protocol, class Method, class Holders, class Shape>
struct read_shape {
  using type = method_reading<mistake::unreadable_method<typename Method::function_type>>;
};

template <class Protocol, class Method, class Holders, bool Const, class Returned>
struct read_shape<Protocol, Method, Holders, shape<Const, Returned>> {
  using type = method_reading<mistake::wrong_arity<Returned()>>;
};

template <class Protocol, class Method, class Holders, bool Const, class Returned, class First, class... Rest>
  requires Const || stateless<Method> || changes_itself<typename Method::function_type>
struct read_shape<Protocol, Method, Holders, shape<Const, Returned, First, Rest...>> {
  using first = std::remove_cvref_t<First>;
  using wanted = result_of_method<Protocol, Method>;

  static constexpr bool erased =
      is_next_method<first> &&
      (sizeof...(Rest) + 1 != Protocol::size || !std::is_same_v<First, typename type_at<Holders, 0>::argument>);

  using type = typename if_<
      erased && !converts<next_method_for<Protocol>, First>,
      std::type_identity<method_reading<mistake::wrong_next_method_type<First, next_method_for<Protocol>>>>,
      if_<erased || std::is_same_v<first, next_probe<typename Protocol::result>>,
          read_parameters<Holders, Returned, wanted, true, Rest...>,
          read_parameters<Holders, Returned, wanted, false, First, Rest...>>>::type;
};

/// Whether an `on` method takes `next` shows only when it is given the exact classes, so assume that it may.
template <class Protocol, class... Specializers>
auto read_on(mp_list<Specializers...>*)
    -> method_reading<if_<sizeof...(Specializers) == Protocol::arity,
                          first_non_void<specializer_mistake<typename Protocol::hierarchy, Specializers>...>,
                          mistake::wrong_arity<mistake::method_on<Specializers...>>>,
                      mp_list<Specializers...>, void, true>;

template <class Flip, class R>
concept flips =
    std::is_same_v<flip_type<Flip>, no_flip> || (!is_void<R> && returns_as<std::invoke_result_t<Flip const&, R>, R>);

template <class Protocol, class Method, bool Swapped>
constexpr auto read_method() {
  using function = typename Method::function_type;
  if constexpr (Method::conflict) {
    return method_reading<mistake::conflicting_wrappers<function>>{};
  } else if constexpr (!is_void<typename Method::flip> && Protocol::arity != 2) {
    return method_reading<mistake::symmetric_needs_two<function>>{};
  } else if constexpr (!flips<typename Method::flip, result_of_method<Protocol, Method>>) {
    return method_reading<mistake::bad_flip<typename Method::flip, result_of_method<Protocol, Method>>>{};
  } else if constexpr (!is_void<typename Method::on>) {
    return decltype(detail::read_on<Protocol>(static_cast<typename Method::on*>(nullptr))){};
  } else {
    using found = decltype(find_shape<function, next_probe<typename Protocol::result>, Protocol::size>());
    return typename read_shape<Protocol, Method, typename routing<Protocol, Swapped>::holders, found>::type{};
  }
}

template <class Protocol, class Method, bool Swapped = false>
using reading = decltype(read_method<Protocol, Method, Swapped>());

/// One order of one method. The declared order has an even serial number, and the swapped one the next.
template <int Serial, class Method, class Path>
struct ordered {
  using method = Method;
  using path = Path;
  static constexpr int serial = Serial;
  static constexpr bool swapped = Serial % 2 != 0;
};

template <class List, bool Swapped>
struct swap_if : std::type_identity<List> {};

template <class First, class Second>
struct swap_if<mp_list<First, Second>, true> : std::type_identity<mp_list<Second, First>> {};

template <class Protocol, class Ordered>
using reading_of = reading<Protocol, typename Ordered::method, Ordered::swapped>;

/// In the order of the signature.
template <class Protocol, class Ordered>
using specializers_of = typename swap_if<typename reading_of<Protocol, Ordered>::specializers, Ordered::swapped>::type;

template <class H, class Specializer>
inline constexpr int specializer_id = class_id<H, Specializer>;

template <class H>
inline constexpr int specializer_id<H, anything> = model<H>::size;

}  // namespace lineage::detail
