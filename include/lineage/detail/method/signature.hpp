// What follows from a generic's signature alone.
#pragma once

#include <lineage/detail/argument/parameter_info.hpp>
#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/mistake/generic.hpp>
#include <lineage/next_method.hpp>

namespace lineage::detail {

template <class Parameter>
struct signature_parameter {
  using type = Parameter;
  static constexpr bool is_dispatched = false;

  template <class H>
  using mistake = void;

  template <class Policy, class H, int Position, bool ForCoroutine>
  using input = plain_argument<Position, Parameter, ForCoroutine, base_with_source<H, Parameter>>;
};

template <class Argument>
struct signature_parameter<virtual_<Argument>> {
  using type = Argument;
  static constexpr bool is_dispatched = true;

  template <class H>
  using mistake = form_mistake<H, Argument>;

  template <class Policy, class H, int Position, bool ForCoroutine>
  using input = dispatched_argument<Position, typename Policy::template form_of<H, Argument>, ForCoroutine>;
};

template <class Parameter>
using unmarked = typename signature_parameter<Parameter>::type;

/// `type` is the signature without `virtual_`. A signature that is no function type gets a stand-in, so that its uses
/// compile.
template <class Declared>
struct plain_signature {
  using type = void(anything);

  template <class H>
  using mistake = lineage::mistake::bad_signature<Declared>;
};

template <class R, class... Ps, bool Noexcept>
struct plain_signature<R(Ps...) noexcept(Noexcept)> {
  using type = R(unmarked<Ps>...) noexcept(Noexcept);

  template <class H>
  using mistake = if_<(signature_parameter<Ps>::is_dispatched || ...),
                      first_non_void<typename signature_parameter<Ps>::template mistake<H>...>,
                      lineage::mistake::bad_signature<R(Ps...) noexcept(Noexcept)>>;
};

/// Where the dispatched parameters stand, given a flag for each parameter:
///   <true, false, true>  ->  dispatched 0 and 2, others 1
template <bool... Dispatched>
struct parameter_positions {
  using dispatched = typename positions_of_true<Dispatched...>::type;
  using others = typename positions_of_true<!Dispatched...>::type;

  /// The position after the last dispatched parameter.
  static constexpr int end_of_dispatched = positions_of_true<Dispatched...>::found.at[dispatched::size() - 1] + 1;

  static constexpr auto dispatched_before(int position) -> int {
    bool const flags[] = {Dispatched...};
    int count = 0;
    for (int p = 0; p != position; ++p) count += flags[p] ? 1 : 0;
    return count;
  }

  /// The argument that a parameter gets when a symmetric method runs swapped.
  static constexpr auto swapped(int position) -> int {
    int const* const at = positions_of_true<Dispatched...>::found.at;
    return position == at[0] ? at[1] : position == at[1] ? at[0] : position;
  }
};

template <class T>
concept fits_registers =
    !std::is_reference_v<T> && sizeof(T) <= 2 * sizeof(void*) && std::is_trivially_copyable_v<T> && converts<T&, T>;

/// How an argument travels from a generic's call operator to its dispatch, with no copy that a user could notice.
template <class Argument>
using passed_on = if_<fits_registers<Argument>, Argument, Argument&>;

/// `Policy` is closed_policy, or an open generic's policy. `Declared` must have no mistake.
template <class H, class Declared, class Policy>
struct signature;

template <class H, class Policy, class R, class... Ps, bool Noexcept>
struct signature<H, R(Ps...) noexcept(Noexcept), Policy> {
  using hierarchy = H;
  using declared = R(Ps...) noexcept(Noexcept);
  using plain = R(unmarked<Ps>...) noexcept(Noexcept);
  using policy = Policy;
  using result = R;
  using positions = parameter_positions<signature_parameter<Ps>::is_dispatched...>;

  template <int... Is>
  static auto list_inputs(ints<Is...>)
      -> mp_list<typename signature_parameter<Ps>::template input<Policy, H, Is,
                                                                  Policy::allows_coroutines && coroutine_result<R>>...>;

  /// The inputs: for each parameter, a plain_argument or dispatched_argument, which says how its argument travels.
  ///   int(virtual_<shape&>, int)  ->  dispatched_argument<0, form<H, shape&>>, plain_argument<1, int>
  using input_list = decltype(list_inputs(indices<sizeof...(Ps)>{}));
  using dispatched_inputs = typename gather<input_list, typename positions::dispatched>::type;
  using other_arguments = typename gather<mp_list<Ps...>, typename positions::others>::type;

  static constexpr int size = sizeof...(Ps);
  static constexpr int arity = length_of<dispatched_inputs>;
};

template <class Signature, class Positions = indices<Signature::size>>
struct swapped_inputs;

template <class Signature, int... Is>
struct swapped_inputs<Signature, ints<Is...>> {
  using type = mp_list<type_at<typename Signature::input_list, Signature::positions::swapped(Is)>...>;
};

template <class R, class Others>
struct next_method_with;

template <class R, class... Others>
struct next_method_with<R, mp_list<Others...>> {
  using type = next_method<R(Others...)>;
};

template <class Signature>
using next_method_for =
    typename next_method_with<typename Signature::result, typename Signature::other_arguments>::type;

/// The stand-in `next` with which a lambda is instantiated to read its parameters. It accepts any arguments, and leaves
/// the checking to the real `next`. `Erased` is the next_method that it converts to.
template <class Erased, bool Present = true>
struct next_probe {
  using result_type = typename Erased::result_type;

  operator Erased() const noexcept { return {}; }  // NOLINT(google-explicit-constructor)
  constexpr explicit operator bool() const noexcept { return Present; }

  template <class... Args>
  LINEAGE_DETAIL_ANYWHERE auto operator()(Args&&... /*args*/) const -> result_type {
    unreachable();
  }
};

}  // namespace lineage::detail
