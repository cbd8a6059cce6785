// Reads one method against the signature: its description, and its row of integers for the table.
//
// A plain lambda costs one instantiation here. Its row only says whether it is faulty; method_mistake then says why.
#pragma once

#include <lineage/detail/argument/result.hpp>

#include <lineage/detail/method/matches.hpp>
#include <lineage/detail/method/method.hpp>
#include <lineage/detail/method/signature.hpp>
#include <lineage/detail/mistake/chain.hpp>

namespace lineage::detail {

/// `Call` is a call operator with a parameter for each slot. Anything else goes through read_method.hpp first.
template <class Signature, class F, class Traits, class Call, class Slots>
struct method_info;

template <class Signature, class F, class Traits, class Returned, class C, class... Ps, bool Noexcept, class... Slots>
  requires(sizeof...(Ps) == sizeof...(Slots))
struct method_info<Signature, F, Traits, Returned (C::*)(Ps...) const noexcept(Noexcept), mp_list<Slots...>> {
  using type = method<F, Traits, parameter_info<Slots, Ps>...>;
  using returned = Returned;
  using codes =
      method_row<Traits,
                 returns_as<Returned, typename Traits::template result<typename Signature::result>> ? 0 : faulty_flag,
                 parameter_info<Slots, Ps>::id...>;
};

template <class Mistake>
struct faulty_method {
  using mistake = Mistake;
  using codes = row<faulty_flag, 0, 0>;
};

template <class Signature, class Info, class Method = typename Info::type>
struct parameter_mistake;

template <class Signature, class Info, class F, class Traits, class... Parameters>
struct parameter_mistake<Signature, Info, method<F, Traits, Parameters...>> {
  using wanted = typename Traits::template result<typename Signature::result>;
  using type =
      first_non_void<typename Parameters::mistake...,
                     if_<returns_as<typename Info::returned, wanted>, void,
                         mistake::wrong_return_type<label_of<typename Info::type>, typename Info::returned, wanted>>>;
};

/// Why a method's row is faulty, or void.
template <class Signature, class Info>
struct method_mistake : parameter_mistake<Signature, Info> {};

template <class Signature, class Info>
  requires requires { typename Info::mistake; }
struct method_mistake<Signature, Info> : verdict<typename Info::mistake> {};

}  // namespace lineage::detail
