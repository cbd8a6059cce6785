// Works out the parameters of an `on` method for one combination of exact classes, by asking which calls would match.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/method/attempt.hpp>

namespace lineage::detail {

/// Marks an input whose delivery is already chosen, so that parameter_info uses that delivery as it is.
template <class Input>
struct fitted_input;

/// A delivery has no specializers, so the first parameter of an `on` method carries all of the method's.
template <class Input, class Delivery, class... Specializers>
struct parameter_info<fitted_input<Input>, mp_list<Delivery, Specializers...>> : Delivery {
  using specializers = mp_list<Specializers...>;
};

template <class Delivery, class Specializers>
using on_parameter =
    parameter_info<fitted_input<typename Delivery::input>, boost::mp11::mp_push_front<Specializers, Delivery>>;

/// The delivery to try first: a dispatched argument as its exact class, and any other as it is.
template <class Input, class Classes, int Axis, bool Lends, bool AsType>
struct exact_or_plain {
  using type = plain_delivery<Input, Lends>;
};

template <class Input, int... Ids, int Axis, bool Lends, bool AsType>
  requires Input::is_dispatched
struct exact_or_plain<Input, ints<Ids...>, Axis, Lends, AsType> {
  static constexpr int id = array<int, sizeof...(Ids)>{{Ids...}}.at[Axis];
  using type = if_<AsType, type_delivery<Input, id>, exact_delivery<Input, id>>;
};

template <class Input, int Axis, bool Lends>
  requires Input::is_dispatched
struct exact_or_plain<Input, void, Axis, Lends, false> {
  using type = exact_delivery<Input, none>;
};

template <class F, class Traits, class Specializers, class First, class... Rest>
auto method_with(mp_list<First, Rest...>*)
    -> method<F, Traits, on_parameter<First, Specializers>, on_parameter<Rest, mp_list<>>...>*;

template <class Signature, class Method, class Classes, bool Alone, class Positions = indices<Signature::size>>
struct resolved_on;

/// `type` is the method for these exact classes. check_chain.hpp asks whether it can be called with them.
///   on<shape>([](auto next, auto& s, int) {...}), for a circle  ->  a method on (circle&, int) that takes `next`
template <class Signature, class F, class Traits, class Specializers, class Classes, bool Alone, int... Is>
struct resolved_on<Signature, on_method<F, Traits, Specializers>, Classes, Alone, ints<Is...>> {
  template <int I>
  static constexpr int source = Traits::swapped ? Signature::positions::swapped(I) : I;

  template <int I, bool Lends>
  using delivery_at = typename exact_or_plain<type_at<typename Signature::input_list, source<I>>, Classes,
                                              Signature::positions::dispatched_before(source<I>), Lends,
                                              is_on_type<typename Traits::on>>::type;

  template <class Leading, bool IsAlone, bool Lends>
  using attempt = call_attempt<F, Leading, IsAlone, mp_list<delivery_at<Is, Lends>...>>;

  using without_next = keep_if<Traits::recursive, self_probe_for<Signature>>;

  /// Whether F takes `next` although it also matches a call without `next`. `[](auto next, auto& node, auto&&...)`
  /// does, if the signature has an argument for its tail.
  static constexpr auto tail_hides_next() -> bool {
    using with_next = boost::mp11::mp_push_back<without_next, next_probe_for<Signature>>;
    using named = indices<Signature::positions::end_of_dispatched>;
    if constexpr (named::size() == Signature::size || !has_template_operator<F>) {
      return false;
    } else if constexpr (!attempt<with_next, true, false>::template matched_with<no_match, no_match>) {
      return false;
    } else {
      using up_to_tail = typename gather<mp_list<delivery_at<Is, false>...>, named>::type;
      return !call_attempt<F, without_next, true, up_to_tail>::matched &&
             attempt<with_next, true, false>::template parameter<length_of<without_next>>::is_auto_by_value;
    }
  }

  static constexpr bool takes_next = !attempt<without_next, true, false>::matched || tail_hides_next();
  static constexpr bool alone = !argument_list<Signature>::sharing_matters || (Alone && !takes_next);

  template <bool HasRest = true>
  using leading =
      if_<takes_next, boost::mp11::mp_push_back<without_next, next_probe_for<Signature, HasRest>>, without_next>;

  /// Whether to pass shared arguments by const reference. That is done where a copy is impossible, might not live long
  /// enough, or is known to be needless.
  static constexpr auto lends() -> bool {
    using arguments = argument_list<Signature>;
    if constexpr (alone || !(arguments::has_move_only || arguments::moves_to_heap ||
                             !is_void<typename callable_traits<F>::type>)) {
      return false;
    } else if constexpr (!attempt<leading<>, alone, true>::matched) {
      return false;
    } else {
      return has_type<typename attempt<leading<>, alone, true>::result>;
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
