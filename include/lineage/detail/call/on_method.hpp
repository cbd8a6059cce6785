// Works out the parameters of an `on` method for one combination of exact classes, by asking which calls would match.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/method/read_method.hpp>

namespace lineage::detail {

template <class Delivery, bool Alone>
using delivered = decltype(Delivery::template get<Alone>(std::declval<typename Delivery::slot::holder const&>()));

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

/// A class to derive from that takes what F takes, or void.
template <class F, class Call = typename callable_traits<F>::type>
using derivable_like = if_<!is_void<Call>, same_parameters<Call>, if_<has_template_operator<F>, F, void>>;

template <class Slot>
using whole_delivery_for = parameter_info<Slot, typename Slot::argument&&>;

/// The whole variant: as it was given, or only to look at if later methods need it.
template <class Slot, bool Alone>
using whole_delivery =
    if_<Slot::expiring && !Alone, parameter_info<Slot, typename Slot::value const&>, whole_delivery_for<Slot>>;

template <class Slot>
concept variant_slot = Slot::is_dispatched && has_alternatives<typename Slot::traits>;

/// Whether F, given `Args` after the leading arguments, would turn argument number I into a temporary `Whole` or could
/// not take it at all, and takes a `Whole` there.
template <class F, int I, class Whole, class Leading, class Args, class Positions = indices<length_of<Args>>>
inline constexpr bool wants_whole = false;

template <class F, int I, class Whole, class... Leading, class... Args, int... Is>
  requires(!is_void<F>)
inline constexpr bool wants_whole<F, I, Whole, mp_list<Leading...>, mp_list<Args...>, ints<Is...>> = requires {
  requires !matches<F, Leading..., if_<Is == I, no_match&, Args>...>;
  requires matches<F, Leading..., if_<Is == I, Whole, Args>...>;
  requires falls_back<with_fallback<F, Leading&&..., if_<Is == I, takes_anything, Args&&>...>, Leading..., Args...>;
};

/// A method in `on`, as a `method`. Its deliveries say nothing of specializers, so the first of them carries those.
template <class Delivery, class Specializers>
struct on_parameter : Delivery {
  using specializers = Specializers;
};

template <class Slot, class Classes, int Axis, bool Lends>
struct exact_or_plain {
  using type = plain_delivery<Slot, Lends>;
};

template <class Slot, int... Ids, int Axis, bool Lends>
  requires Slot::is_dispatched
struct exact_or_plain<Slot, ints<Ids...>, Axis, Lends> {
  using type = exact_delivery<Slot, array<int, sizeof...(Ids)>{{Ids...}}.at[Axis]>;
};

template <class Slot, int Axis, bool Lends>
  requires Slot::is_dispatched
struct exact_or_plain<Slot, void, Axis, Lends> {
  using type = exact_delivery<Slot, none>;
};

template <class F, class Leading, bool Alone, class Deliveries, class Positions = indices<length_of<Deliveries>>>
struct on_attempt;

/// One way to call the method: with some leading arguments, and then the deliveries, or a whole variant where it wants
/// one.
template <class F, class... Leading, bool Alone, class... Deliveries, int... Is>
struct on_attempt<F, mp_list<Leading...>, Alone, mp_list<Deliveries...>, ints<Is...>> {
  template <class Delivery, int I>
  static constexpr auto choose() {
    using slot = typename Delivery::slot;
    if constexpr (variant_slot<slot>) {
      using whole = whole_delivery<slot, Alone>;
      using exact = mp_list<delivered<Deliveries, Alone>...>;
      using wholes = mp_list<if_<Is != I && variant_slot<typename Deliveries::slot>,
                                 typename Deliveries::slot::argument&&, delivered<Deliveries, Alone>>...>;
      return std::type_identity<
          if_<wants_whole<derivable_like<F>, I, delivered<whole, Alone>, mp_list<Leading...>, exact> ||
                  wants_whole<derivable_like<F>, I, delivered<whole, Alone>, mp_list<Leading...>, wholes>,
              whole, Delivery>>{};
    } else {
      return std::type_identity<Delivery>{};
    }
  }

  template <class Delivery, int I>
  using chosen = typename decltype(choose<Delivery, I>())::type;

  using deliveries = mp_list<chosen<Deliveries, Is>...>;

  static constexpr bool matched = matches<as_callable<F>, Leading..., delivered<chosen<Deliveries, Is>, Alone>...>;

  /// Unlike `matched`, this instantiates the body. It has no `type` if the call is ill-formed.
  using result = std::invoke_result<called_as<F>, Leading..., delivered<chosen<Deliveries, Is>, Alone>...>;
};

template <class F, class Traits, class Specializers, class First, class... Rest>
auto method_with(mp_list<First, Rest...>*)
    -> method<F, Traits, on_parameter<First, Specializers>, on_parameter<Rest, mp_list<>>...>*;

template <class Signature, class Method, class Classes, bool Alone, class Positions = indices<Signature::size>>
struct resolved_on;

/// `type` is the method for these exact classes. check_chain.hpp asks whether it can be called with them.
template <class Signature, class F, class Traits, class Specializers, class Classes, bool Alone, int... Is>
struct resolved_on<Signature, on_method<F, Traits, Specializers>, Classes, Alone, ints<Is...>> {
  template <int I>
  static constexpr int source = Traits::swapped ? Signature::positions::swapped(I) : I;

  template <class Leading, bool IsAlone, bool Lends>
  using attempt =
      on_attempt<F, Leading, IsAlone,
                 mp_list<typename exact_or_plain<type_at<typename Signature::slot_list, source<Is>>, Classes,
                                                 Signature::positions::dispatched_before(source<Is>), Lends>::type...>>;

  using without_next = keep_if<Traits::recursive, self_probe_for<Signature>>;

  static constexpr bool takes_next = !attempt<without_next, true, false>::matched;
  static constexpr bool alone = !argument_list<Signature>::sharing_matters || (Alone && !takes_next);

  template <bool HasRest = true>
  using leading =
      if_<takes_next, boost::mp11::mp_push_back<without_next, next_probe_for<Signature, HasRest>>, without_next>;

  /// A shared argument is lent where a copy is impossible, might not live long enough, or is known to be needless.
  static constexpr auto lends() -> bool {
    using arguments = argument_list<Signature>;
    if constexpr (alone ||
                  !(arguments::has_move_only || arguments::is_kept || !is_void<typename callable_traits<F>::type>)) {
      return false;
    } else if constexpr (!attempt<leading<>, alone, true>::matched) {
      return false;
    } else {
      return requires { typename attempt<leading<>, alone, true>::result::type; };
    }
  }

  using chosen = attempt<leading<>, alone, lends()>;
  using traits = method_traits<typename Traits::wrappers, typename Traits::path, Traits::swapped, takes_next>;
  using type = std::remove_pointer_t<decltype(detail::method_with<F, traits, Specializers>(
      static_cast<typename chosen::deliveries*>(nullptr)))>;

  template <bool HasRest>
  using result_with = typename attempt<leading<HasRest>, alone, lends()>::result;
};

}  // namespace lineage::detail
