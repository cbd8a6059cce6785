// What follows from a generic's signature alone.
#pragma once

#include <lineage/detail/dispatch/dispatched.hpp>

namespace lineage::detail {

template <class H, class Parameter>
struct parameter {
  using type = Parameter;
  using holder = passed<Parameter>;
  static constexpr bool is_dispatched = false;

  static constexpr auto check() -> no_mistake { return {}; }
};

template <class H, class Argument>
struct parameter<H, virtual_<Argument>> {
  using type = Argument;
  using holder = dispatched<H, Argument>;
  static constexpr bool is_dispatched = true;

  static constexpr auto check() { return verdict<form_mistake<H, Argument>>{}; }
};

template <class Parameter>
using unmarked = typename parameter<void, Parameter>::type;

/// The `next` that a lambda is instantiated with when its parameters are read. It accepts whatever a real one might;
/// the real one does the checking.
template <class R>
struct next_probe {
  using result_type = R;

  constexpr explicit operator bool() const noexcept { return true; }

  template <class... Args>
  auto operator()(Args&&... /*args*/) const -> R {
    unreachable();
  }
};

template <class H, class Signature>
struct protocol {
  static constexpr auto check() { return verdict<mistake::bad_signature<Signature>>{}; }
};

template <class H, class R, class... Ps, bool Noexcept>
struct protocol<H, R(Ps...) noexcept(Noexcept)> {
  using hierarchy = H;
  using signature = R(Ps...) noexcept(Noexcept);
  using result = R;
  using holders = mp_list<typename parameter<H, Ps>::holder...>;
  using dispatched_arguments = mp_append<mp_list<>, keep_if<parameter<H, Ps>::is_dispatched, unmarked<Ps>>...>;
  using other_arguments = mp_append<mp_list<>, keep_if<!parameter<H, Ps>::is_dispatched, Ps>...>;

  static constexpr int size = sizeof...(Ps);
  static constexpr int arity = length_of<dispatched_arguments>;

  /// How many parameters before this one are dispatched.
  static constexpr auto dispatched_before(int position) -> int {
    bool const flags[] = {parameter<H, Ps>::is_dispatched..., false};
    int count = 0;
    for (int p = 0; p != position; ++p) count += flags[p] ? 1 : 0;
    return count;
  }

  static constexpr auto position_of_dispatched(int number) -> int {
    int position = 0;
    while (dispatched_before(position + 1) <= number) ++position;
    return position;
  }

  /// The argument that a method's parameter gets.
  static constexpr auto source(int position, bool swapped) -> int {
    if (!swapped || dispatched_before(position + 1) == dispatched_before(position)) return position;
    return position_of_dispatched(1 - dispatched_before(position));
  }

  static constexpr auto check() {
    if constexpr (arity == 0) {
      return verdict<mistake::bad_signature<signature>>{};
    } else {
      return verdict<first_non_void<typename decltype(parameter<H, Ps>::check())::type...>>{};
    }
  }
};

template <class Protocol, bool Swapped, class Positions = indices<Protocol::size>>
struct routing;

/// The arguments in the order of a method's parameters.
template <class Protocol, bool Swapped, int... Is>
struct routing<Protocol, Swapped, ints<Is...>> {
  using sources = ints<Protocol::source(Is, Swapped)...>;
  using holders = mp_list<type_at<typename Protocol::holders, Protocol::source(Is, Swapped)>...>;
};

template <class Protocol, class Numbers = indices<Protocol::arity>>
struct axes_of;

template <class Protocol, int... Ks>
struct axes_of<Protocol, ints<Ks...>> {
  using positions = ints<Protocol::position_of_dispatched(Ks)...>;
  using domains =
      mp_list<typename type_at<typename Protocol::holders, Protocol::position_of_dispatched(Ks)>::domain...>;
};

}  // namespace lineage::detail
