// Running the methods of chosen superclasses from inside a method.
#pragma once

#include <lineage/detail/dispatch/check_call.hpp>

namespace lineage {

namespace detail {

template <class Chain>
struct primaries_in : std::type_identity<mp_list<>> {};

template <class Ordered, class Reserves, class Rest>
struct primaries_in<link<Ordered, Reserves, Rest>> {
  using type =
      mp_append<keep_if<Ordered::method::role == qualifier::primary, Ordered>, typename primaries_in<Rest>::type>;
};

template <class H, class... Classes>
constexpr auto specializer_ids(mp_list<Classes...>* /*classes*/) -> array<int, sizeof...(Classes)> {
  return {{specializer_id<H, Classes>...}};
}

template <class Reserves, class Methods>
struct linked : std::type_identity<chain_end<true>> {};

template <class Reserves, class First, class... Rest>
struct linked<Reserves, mp_list<First, Rest...>> {
  using type = link<First, Reserves, typename linked<Reserves, mp_list<Rest...>>::type>;
};

/// The chain that arguments of `Classes`, in the signature's order, would get from among the candidates.
template <class Context, class Classes, class Candidates>
struct detour;

template <class Context, class Classes, class... Candidates>
struct detour<Context, Classes, mp_list<Candidates...>> {
  using protocol = typename Context::protocol;
  using H = typename protocol::hierarchy;

  static constexpr int count = sizeof...(Candidates);

  static constexpr int_list<count> running = [] {
    int const serials[] = {Candidates::serial..., none};
    array<int, protocol::arity> const rows[] = {
        detail::specializer_ids<H>(static_cast<specializers_of<protocol, Candidates>*>(nullptr))..., {}};
    method_facts facts[] = {{qualifier::primary, reading_of<protocol, Candidates>::continues, false, false, none, 0}...,
                            {}};
    int specializers[extent(count * protocol::arity)]{};
    for (int m = 0; m != count; ++m) {
      for (int k = 0; k != protocol::arity; ++k) specializers[m * protocol::arity + k] = rows[m].at[k];
      for (int other = 0; other != count; ++other) {
        if (serials[other] == (serials[m] ^ 1)) facts[m].twin = other;
      }
    }
    constexpr table_settings settings = Context::settings::for_table(model<H>::rules);
    method_set const methods{count, protocol::arity, settings.right_to_left, facts, specializers};
    int_list<count> ranked{};
    int_list<count> out{};
    ranked.size = methods.rank(model<H>::lists, detail::specializer_ids<H>(static_cast<Classes*>(nullptr)).at, nullptr,
                               ranked.at);
    if (ranked.size != 0) out.size = combine_methods(methods, settings.rules.combine, ranked.at, ranked.size, out.at);
    return out;
  }();

  static constexpr int_list<count> idle = [] {
    bool runs[extent(count)]{};
    for (int i = 0; i != running.size; ++i) runs[running.at[i]] = true;
    int_list<count> out{};
    for (int m = 0; m != count; ++m) {
      if (!runs[m]) out.push(m);
    }
    return out;
  }();

  using chain =
      typename linked<types_at<mp_list<Candidates...>, idle>, types_at<mp_list<Candidates...>, running>>::type;
};

template <class H, class Specializer, class Class>
concept generalizes = std::is_same_v<Class, anything> || declared_subclass<H, Specializer, Class>;

template <class H, class Specializers, class Classes>
inline constexpr bool generalize = false;

template <class H, class... Specializers, class... Classes>
  requires(sizeof...(Specializers) == sizeof...(Classes))
inline constexpr bool generalize<H, mp_list<Specializers...>, mp_list<Classes...>> =
    (generalizes<H, Specializers, Classes> && ...);

/// `step` is void if there is a mistake, or if `next` is only a probe.
template <class Mistake, class Step = void>
struct redirection {
  using mistake = Mistake;
  using step = if_<is_void<Mistake>, Step, void>;
};

template <class Call, class... Classes>
constexpr auto redirect() {
  using protocol = typename Call::protocol;
  using own = typename reading_of<protocol, typename Call::ordered_method>::specializers;
  using wanted = mp_list<Classes...>;
  if constexpr (!generalize<typename protocol::hierarchy, own, wanted> ||
                (Call::role == qualifier::primary && std::is_same_v<own, wanted>)) {
    return redirection<mistake::bad_call_as<typename Call::label, mistake::arguments<Classes...>>>{};
  } else if constexpr (Call::invoker::consumes(false)) {
    return redirection<mistake::argument_moved_too_early<typename Call::label>>{};
  } else {
    using chain = typename detour<
        typename Call::context, typename swap_if<wanted, Call::ordered_method::swapped>::type,
        mp_append<typename Call::reserves, typename primaries_in<typename Call::rest_of_chain>::type>>::chain;
    using step = call<typename Call::context, typename Call::exact, chain>;
    if constexpr (at_end<chain>) {
      return redirection<mistake::no_method_for_call_as<Classes...>>{};
    } else {
      return redirection<void, step>{};
    }
  }
}

template <class Next, class... Classes>
struct redirected : redirection<void> {};

template <class Next, class... Classes>
  requires requires { typename Next::caller; }
struct redirected<Next, Classes...> : decltype(redirect<typename Next::caller, Classes...>()) {};

template <class Signature, class... Classes>
struct redirected<next_method<Signature>, Classes...>
    : redirection<mistake::bad_call_as<next_method<Signature>, mistake::arguments<Classes...>>> {};

template <class Next>
concept a_next = requires { typename Next::result_type; };

}  // namespace detail

/// From inside a method that takes `auto next`: runs the primary methods that arguments of these classes would get, and
/// returns their result. Give one class for each dispatched parameter: its specializer or a superclass of that.
template <class... Classes, detail::a_next Next>
LINEAGE_DETAIL_INLINE constexpr auto call_as([[maybe_unused]] Next const& next) -> typename Next::result_type {
  using mistake = typename detail::redirected<Next, Classes...>::mistake;
  using step = typename detail::redirected<Next, Classes...>::step;
  static_assert(detail::report(detail::blame<mistake>));
  if constexpr (detail::is_void<step>) {
    detail::unreachable();
  } else if constexpr (!detail::is_void<typename detail::first_call_mistake<detail::reached<step>>::type>) {
    static_assert(detail::report(detail::blame<typename detail::first_call_mistake<detail::reached<step>>::type>));
    detail::unreachable();
  } else {
    return next.template resume<step>();
  }
}

}  // namespace lineage
