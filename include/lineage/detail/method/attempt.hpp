// Chooses how each argument reaches a callable whose parameters cannot be read, by asking which calls would match.
#pragma once

#include <lineage/detail/method/read_method.hpp>

namespace lineage::detail {

/// The type of the expression that a delivery hands to a method, such as `circle&`.
template <class Delivery, bool Alone>
using delivered = decltype(Delivery::template get<Alone>(std::declval<typename Delivery::input::holder const&>()));

template <class F>
using as_callable = if_<std::is_member_pointer_v<F>, member_call<F>, F>;

/// How the code of a call sees a callable.
template <class F>
using called_as = if_<LINEAGE_DETAIL_IS_STATELESS(F), F, if_<changes_itself<F>, F&, as_callable<F> const&>>;

template <class Call>
struct same_parameters;

template <class R, class... Ps>
struct same_parameters<call_signature<R, Ps...>> {
  void operator()(typename written_parameter<Ps>::type...) const;
};

/// A class that accepts the same arguments as F and can be derived from, as with_fallback needs; or void.
template <class F, class Call = typename callable_traits<F>::type>
using derivable_like = if_<!is_void<Call>, same_parameters<Call>, if_<has_template_operator<F>, F, void>>;

/// Asks about parameter number I of F, which gets the leading arguments and then `Args`.
template <class F, int I, class Leading, class Args, class Positions = indices<length_of<Args>>>
struct parameter_probe;

template <class F, int I, class... Leading, class... Args, int... Is>
struct parameter_probe<F, I, mp_list<Leading...>, mp_list<Args...>, ints<Is...>> {
  /// Whether the parameter has a concrete type, and not `auto`, and `Other` converts to that type.
  template <class Other>
  static constexpr bool is_made_for = requires {
    requires !is_void<F>;
    requires !matches<F, Leading..., if_<Is == I, no_match&, Args>...>;
    requires matches<F, Leading..., if_<Is == I, Other, Args>...>;
  };

  /// Whether the parameter is made for `Other`, while its argument in `Args` fits only by becoming a temporary, or not
  /// at all.
  template <class Other>
  static constexpr bool prefers = requires {
    requires is_made_for<Other>;
    requires falls_back<with_fallback<F, Leading&&..., if_<Is == I, takes_anything, Args&&>...>, Leading..., Args...>;
  };

  /// Whether the parameter is an rvalue reference that binds its argument, a `T&&`. One by value would match a
  /// `T const&` too, and one of another type would need a temporary.
  template <class T>
  static constexpr bool binds_rvalue = is_made_for<T&&> && !is_made_for<T const&> && !prefers<T&&>;

  /// Whether a `T const&` serves the parameter as well as its argument, a `T&&`, does. Only a parameter that could move
  /// from the argument matches it better than a `T const&&` does.
  template <class T>
  static constexpr bool only_reads = requires {
    requires !is_void<F>;
    requires matches<F, Leading..., if_<Is == I, T const&, Args>...>;
    requires falls_back<with_fallback<F, Leading&&..., if_<Is == I, T const&&, Args&&>...>, Leading...,
                        if_<Is == I, T, Args>...>;
  };
};

/// Delivers the whole argument: the pointer or variant itself, and not the object in it. An rvalue that later methods
/// need is passed by const reference.
template <class Input, bool Alone>
using whole_delivery =
    parameter_info<Input, if_<Input::expiring && !Alone, typename Input::value const&, typename Input::argument&&>>;

template <class Input>
concept has_whole = Input::is_dispatched &&
                    (has_alternatives<typename Input::traits> || (Input::form::is_pointer && Input::holds_address));

/// Puts the whole argument in place of its object, wherever F's parameter asks for the whole. For a
/// `virtual_<unique_ptr<node>&>`:
///   [](auto& n, auto& more)              gets the node, at its exact class
///   [](unique_ptr<node>& n, auto& more)  gets the pointer
template <class F, class Leading, bool Alone, class Deliveries, class Positions = indices<length_of<Deliveries>>>
struct with_wholes;

template <class F, class Leading, bool Alone, class... Deliveries, int... Is>
struct with_wholes<F, Leading, Alone, mp_list<Deliveries...>, ints<Is...>> {
  template <class Delivery, int I>
  static constexpr auto choose() {
    if constexpr (has_whole<typename Delivery::input>) {
      using whole = whole_delivery<typename Delivery::input, Alone>;
      using exact = mp_list<delivered<Deliveries, Alone>...>;
      using wholes = mp_list<if_<Is != I && has_whole<typename Deliveries::input>,
                                 typename Deliveries::input::argument&&, delivered<Deliveries, Alone>>...>;
      return std::type_identity<
          if_<parameter_probe<derivable_like<F>, I, Leading, exact>::template prefers<delivered<whole, Alone>> ||
                  parameter_probe<derivable_like<F>, I, Leading, wholes>::template prefers<delivered<whole, Alone>>,
              whole, Delivery>>{};
    } else {
      return std::type_identity<Delivery>{};
    }
  }

  using type = mp_list<typename decltype(choose<Deliveries, Is>())::type...>;
};

/// Passes an rvalue that other methods need by const reference, wherever F's parameter has no use for more. Of a
/// move-only argument, it notes whether the parameter only binds it.
template <class F, class Leading, bool Alone, class Deliveries, class Positions = indices<length_of<Deliveries>>>
struct with_loans;

template <class F, class Leading, bool Alone, class... Deliveries, int... Is>
struct with_loans<F, Leading, Alone, mp_list<Deliveries...>, ints<Is...>> {
  template <class Delivery, int I, class Input = typename Delivery::input>
  static constexpr auto choose() {
    using probe = parameter_probe<derivable_like<F>, I, Leading, mp_list<delivered<Deliveries, Alone>...>>;
    if constexpr (Alone || Input::is_dispatched || !Input::sharing_matters) {
      return std::type_identity<Delivery>{};
    } else if constexpr (Delivery::consumes) {
      // Overload resolution does not check that a copy is possible, so the first test also passes for a parameter by
      // value. The second tells the two apart, since no `const&` binds to something volatile.
      constexpr bool borrows = probe::template is_made_for<typename Input::value const&> &&
                               !probe::template is_made_for<typename Input::value volatile&>;
      return std::type_identity<plain_delivery<Input, borrows, probe::template binds_rvalue<typename Input::value>>>{};
    } else {
      constexpr bool borrows = !Input::move_only && probe::template only_reads<typename Input::value>;
      return std::type_identity<if_<borrows, plain_delivery<Input, true>, Delivery>>{};
    }
  }

  using type = mp_list<typename decltype(choose<Deliveries, Is>())::type...>;
};

/// What can be asked of a call of F, once each argument has its delivery.
template <class F, class Leading, bool Alone, class Deliveries>
struct fitted_call;

template <class F, class... Leading, bool Alone, class... Deliveries>
struct fitted_call<F, mp_list<Leading...>, Alone, mp_list<Deliveries...>> {
  using deliveries = mp_list<Deliveries...>;

  static constexpr bool matched = matches<as_callable<F>, Leading..., delivered<Deliveries, Alone>...>;

  template <class... More>
  static constexpr bool matched_with = matches<as_callable<F>, Leading..., delivered<Deliveries, Alone>..., More...>;

  /// Answers questions about parameter number I of F in this call.
  template <int I>
  using parameter = parameter_at<F, I, mp_list<Leading..., delivered<Deliveries, Alone>...>>;

  /// Unlike `matched`, this instantiates the body. It has no `type` if the call is ill-formed.
  using result = std::invoke_result<called_as<F>, Leading..., delivered<Deliveries, Alone>...>;
};

/// One way to call F: with some leading arguments, and then the deliveries, each adapted to its parameter.
template <class F, class Leading, bool Alone, class Deliveries>
using call_attempt = fitted_call<
    F, Leading, Alone,
    typename with_loans<F, Leading, Alone, typename with_wholes<F, Leading, Alone, Deliveries>::type>::type>;

}  // namespace lineage::detail
