// Reads the parameters of a callable that ends in `auto&&...`, its *tail*. The callable's body is instantiated only
// once the parameters are known.
#pragma once

#include <lineage/detail/method/matches.hpp>
#include <lineage/detail/mistake/method.hpp>

namespace lineage::detail {

template <int Each>
using wildcard_at = if_<(Each >= 0), wildcard, void>;

template <class Fallback, int... Is>
auto attempt_with_wildcards(ints<Is...>) -> std::bool_constant<!falls_back<Fallback, wildcard_at<Is>...>>;

/// Whether the callable in a with_fallback takes `Count` arguments. The fallback operator must have another number of
/// parameters.
template <class Fallback, int Count>
concept takes_count = decltype(detail::attempt_with_wildcards<Fallback>(indices<Count>{}))::value;

/// The parameters of F before its tail:
///   [](auto next, circle&, auto&&...) {...}  ->  count 2, leading_autos 1
template <class F, int Most>
struct named_parameters {
  template <int... Is>
  static constexpr auto least_count(ints<Is...> /*counts*/) -> int {
    return 1 + first_true({takes_count<with_fallback<F>, Is + 1>..., true});
  }

  template <int... Is>
  static constexpr auto autos_among(ints<Is...> /*positions*/) -> array<bool, sizeof...(Is) + 2> {
    using args = mp_list<wildcard_at<Is>...>;
    return {{parameter_at<F, Is, args>::is_auto..., false, false}};
  }

  template <int Position, class Next, int... Is>
  static constexpr auto takes_at(ints<Is...> /*positions*/) -> bool {
    return !falls_back<with_fallback<F>, if_<Is == Position, Next, wildcard>...> &&
           falls_back<with_fallback<F>, if_<Is == Position, no_match, wildcard>...>;
  }

  static constexpr int count = least_count(indices<Most>{});
  static constexpr auto is_auto = autos_among(indices<count>{});
  static constexpr int leading_autos = !is_auto.at[0] ? 0 : !is_auto.at[1] ? 1 : 2;
  static constexpr bool has_other_autos = count_true(is_auto.at) != leading_autos;

  template <int Position, class Next>
  static constexpr bool has_next_method_at = takes_at<Position, Next>(indices<count>{});
};

template <class F, class Inputs, int Named, class... Leading, int... Is>
auto signature_with_tail(mp_list<Leading...>*, ints<Is...>)
    -> decltype(detail::template_signature<F, Leading..., typename type_at<Inputs, Named + Is>::argument...>(0));

/// The call_signature of a callable with a tail, with a parameter for each argument that the tail takes; or void, or a
/// mistake. `Self` lists the type of `self`, or is empty.
template <class Signature, class F, class Self, class Next>
constexpr auto read_tail() {
  using parameters = named_parameters<F, Signature::size + 2>;
  constexpr int leading = parameters::leading_autos;
  constexpr int named = parameters::count - leading;
  if constexpr (parameters::has_other_autos || leading < length_of<Self> || leading > length_of<Self> + 1) {
    return std::type_identity<void>{};
  } else {
    using autos = mp_append<Self, keep_if<(leading > length_of<Self>), Next>>;
    constexpr int own =
        named - (leading == length_of<Self> && parameters::template has_next_method_at<leading, Next> ? 1 : 0);
    if constexpr (own < Signature::positions::end_of_dispatched) {
      return std::type_identity<mistake::tail_takes_dispatched<F>>{};
    } else {
      return std::type_identity<decltype(detail::signature_with_tail<F, typename Signature::input_list, own>(
          static_cast<autos*>(nullptr), indices<(own < Signature::size ? Signature::size - own : 0)>{}))>{};
    }
  }
}

}  // namespace lineage::detail
