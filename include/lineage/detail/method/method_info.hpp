// Reads one method against the signature: its description, and its row of integers for the table.
//  A plain lambda costs one instantiation here. The row only says whether the method is faulty; method_mistake then
//  says why.
#pragma once

#include <lineage/detail/argument/result.hpp>
#include <lineage/detail/method/matches.hpp>
#include <lineage/detail/method/method.hpp>
#include <lineage/detail/method/signature.hpp>
#include <lineage/detail/mistake/chain.hpp>

namespace lineage::detail {

/// What all the methods with these traits share. `Inputs` are in the order of those methods' parameters.
template <class Signature, class Traits, class Inputs>
struct method_reader {
  using signature = Signature;
  using traits = Traits;
  using input_list = Inputs;
  using result = typename Traits::template result<typename Signature::result>;

  static constexpr int flags = row_flags<Traits>;
  static constexpr int priority = Traits::priority;
  static constexpr int generation = Traits::path::generation;
};

/// `Call` is a const call operator with a parameter for each input. Any other `Call` goes to the primary template,
/// which read_parameters.hpp defines.
template <class Reader, class F, class Call, class Inputs = typename Reader::input_list,
          class Count = boost::mp11::mp_size<Inputs>>
struct method_info;

template <class Reader, class F, class Returned, class C, class... Ps, bool Noexcept, class... Inputs>
struct method_info<Reader, F, Returned (C::*)(Ps...) const noexcept(Noexcept), mp_list<Inputs...>,
                   std::integral_constant<std::size_t, sizeof...(Ps)>> {
  using reader = Reader;
  using type = method<F, typename Reader::traits, parameter_info<Inputs, Ps>...>;
  using call = F(Ps...);
  using returned = Returned;
  using codes = row<Reader::flags | (returns_as<Returned, typename Reader::result> ? 0 : faulty_flag), Reader::priority,
                    Reader::generation, parameter_info<Inputs, Ps>::id...>;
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
                         mistake::wrong_return_type<culprit_of<typename Info::type>, typename Info::returned, wanted>>>;
};

/// Why a method's row is faulty, or void.
template <class Signature, class Info>
struct method_mistake : parameter_mistake<Signature, Info> {};

template <class Signature, class Info>
  requires requires { typename Info::mistake; }
struct method_mistake<Signature, Info> : verdict<typename Info::mistake> {};

}  // namespace lineage::detail
