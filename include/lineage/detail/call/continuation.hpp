// What follows a method in its chain, under a nickname, so that the type of its `next` is short.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/table/chain.hpp>

namespace lineage::detail {

/// What `next` must know of the method that has it, other than its specializers. `Flip` is that method's traits if it
/// runs flipped, or else void.
template <qualifier Role = qualifier::primary, bool OnSame = false, bool Swapped = false, class Flip = void,
          bool Consumes = false, bool ConsumesDispatched = false>
struct caller_facts {
  using flip = Flip;
  static constexpr qualifier role = Role;
  static constexpr bool on_same = OnSame;
  static constexpr bool swapped = Swapped;
  static constexpr bool consumes = Consumes;
  static constexpr bool consumes_dispatched = ConsumesDispatched;
};

/// The least that identifies a method within a signature, for use in a nickname. That is its callable alone, or the
/// callable with its wrappers, path and order if any of those is unusual.
template <class Method, class F = typename method_parts<Method>::function,
          class Traits = typename method_parts<Method>::traits>
using method_stem =
    if_<std::is_same_v<typename Traits::wrappers, wrapping<>> && std::is_same_v<typename Traits::path, method_path<0>>,
        F, mp_list<F, typename Traits::wrappers, typename Traits::path, std::bool_constant<Traits::swapped>>>;

template <class... Stems>
struct hidden_stem;

template <class... Methods>
auto hidden_stems(mp_list<Methods...>*) -> keep_if<sizeof...(Methods) != 0, hidden_stem<method_stem<Methods>...>>;

/// `type` is a short list that tells this chain from every other, for use in a nickname. For most chains, it lists only
/// the callables:
///   link<method<F, ...>, link<method<G, ...>, chain_end<true>>>  ->  mp_list<F, G>
template <class Chain>
struct chain_stem : std::type_identity<keep_if<!std::is_same_v<Chain, chain_end<true>>, Chain>> {};

template <bool Flips, class Method, class Hidden, class Rest>
struct chain_stem<link<Flips, Method, Hidden, Rest>> {
  using type = mp_append<mp_list<method_stem<Method>>, decltype(detail::hidden_stems(static_cast<Hidden*>(nullptr))),
                         typename chain_stem<Rest>::type>;
};

template <class Method, class Rest>
struct chain_stem<sequence<Method, Rest>> {
  using type = boost::mp11::mp_push_front<typename chain_stem<Rest>::type, sequence<method_stem<Method>, void>>;
};

/// All that a method's `next` runs. For `[](auto next, circle&)` before `[](shape&)`, its nickname has only the
/// hierarchy, the signature and the second lambda.
///
/// `Classes` are the arguments' exact classes, or void.
template <class Context, class Caller, class Hidden, class Rest, class Classes>
struct continuation {
  using context = Context;
  using caller = Caller;
  using hidden = Hidden;
  using rest = Rest;
  using classes = Classes;

  // What the nickname is made from. The context's stem alone is already the context's own nickname, so a continuation
  // must add to it: hence `Rest` is listed here if it is `chain_end<true>`, whose own stem is empty.
  using stem =
      mp_append<typename Context::stem, keep_if<std::is_same_v<Rest, chain_end<true>>, Rest>,
                keep_if<!std::is_same_v<Caller, caller_facts<>>, Caller>, keep_if<!is_void<Classes>, Classes>,
                decltype(detail::hidden_stems(static_cast<Hidden*>(nullptr))), typename chain_stem<Rest>::type>;
  using name = decltype(detail::nickname_from<continuation>(static_cast<stem*>(nullptr)));
};

}  // namespace lineage::detail
