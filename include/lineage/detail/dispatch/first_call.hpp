// The step that an entry of the table starts with.
#pragma once

#include <lineage/detail/dispatch/check_call.hpp>

namespace lineage::detail {

/// The commonest entry by far: a primary method without state that runs alone. `call` would give the same code
/// through many more instantiations.
template <class Context, class F, class Parameters, class Holders = typename Context::protocol::holders>
struct direct_call;

template <class Context, class F, class... Parameters, class... Holders>
struct direct_call<Context, F, mp_list<Parameters...>, mp_list<Holders...>> {
  using result = typename Context::protocol::result;

  static constexpr bool takes_next = false;
  static constexpr bool runs_rest = false;
  static constexpr bool has_rest = false;

  LINEAGE_DETAIL_INLINE static constexpr auto run(typename Context::state const* /*methods*/, Holders... held)
      -> result {
    return static_cast<result>(F{}(held.template pass<Parameters, true>()...));
  }
};

/// `type` is the step that an entry starts with, and `steps` are those that remain to be checked.
template <class Context, class Exact, class Chain, int Unchecked>
struct first_call;

template <class Context, class Exact, class Ordered, class Reserves, class Rest, int Unchecked>
struct first_call<Context, Exact, link<Ordered, Reserves, Rest>, Unchecked> {
  static constexpr qualifier role = Ordered::method::role;
  static constexpr bool stands_alone =
      role == qualifier::around ||
      (role == qualifier::primary && (is_void<typename Context::settings::combination_option> || at_end<Rest>));

  using type = call<Context, Exact, link<Ordered, Reserves, Rest>,
                    stands_alone && !calling<Context, Ordered, Exact>::takes_next>;
  using steps = reached<type, Unchecked>;
};

template <class Context, class Exact, int Serial, class F, class Reserves, bool Concrete, int Unchecked>
  requires(stateless<F> && !reading<typename Context::protocol, method<F>>::continues)
struct first_call<Context, Exact, link<ordered<Serial, method<F>, ints<>>, Reserves, chain_end<Concrete>>, Unchecked> {
  using type = direct_call<Context, F, typename reading<typename Context::protocol, method<F>>::parameters>;
  using steps = mp_list<>;
};

}  // namespace lineage::detail
