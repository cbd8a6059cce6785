// The chain that call_as runs: the one that other classes would get, from among the methods that a `next` knows.
#pragma once

#include <lineage/detail/call/check_chain.hpp>

namespace lineage::detail {

template <class Method>
using if_primary = keep_if<method_parts<Method>::traits::role == qualifier::primary &&
                               !is_on_same<typename method_parts<Method>::traits::on>,
                           Method>;

template <class Chain>
struct primaries_in : std::type_identity<mp_list<>> {};

template <bool Flips, class Method, class Hidden, class Rest>
struct primaries_in<link<Flips, Method, Hidden, Rest>> {
  using type = mp_append<if_primary<Method>, typename primaries_in<Rest>::type>;
};

template <class Method, class Rest>
struct primaries_in<sequence<Method, Rest>> : primaries_in<link<false, Method, void, Rest>> {};

template <bool Combined, class Hidden, class Methods>
struct chain_of : std::type_identity<chain_end<true>> {};

template <bool Combined, class Hidden, class First, class... Rest>
struct chain_of<Combined, Hidden, mp_list<First, Rest...>> {
  // With priorities, a later method may be more specific than `First`, and so reach `First` by call_as. So `First`
  // joins the hidden methods of the rest.
  using rest = typename chain_of<Combined, boost::mp11::mp_push_back<Hidden, First>, mp_list<Rest...>>::type;
  using type = if_<Combined && sizeof...(Rest) != 0, sequence<First, rest>, link_for<First, Hidden, rest>>;
};

template <class H, class... Classes>
constexpr auto class_numbers(mp_list<Classes...>* /*classes*/) -> array<int, sizeof...(Classes)> {
  return {{class_number(specializer_id<H, Classes>, model<H>::size)...}};
}

/// Identifies a method whatever its order: the two orders of a symmetric method give the same type.
template <class Method, class Parts = method_parts<Method>>
using identity_of = mp_list<typename Parts::function, typename Parts::traits::wrappers, typename Parts::traits::path>;

/// The chain that arguments of `Classes`, in the signature's order, would get from among the candidates.
template <class Context, class Classes, class Candidates>
struct chain_for_classes;

template <class Context, class Classes, class... Candidates>
struct chain_for_classes<Context, Classes, mp_list<Candidates...>> {
  using H = typename Context::failure_path::hierarchy;

  static constexpr int count = sizeof...(Candidates);
  static constexpr int arity = Context::signature::arity;
  static constexpr table_options options = Context::options::for_table(model<H>::rules);

  static constexpr auto find_running() -> int_list<count> {
    auto const first_alike = first_positions<mp_list<identity_of<Candidates>...>>();
    bool const swapped[] = {method_parts<Candidates>::traits::swapped..., false};
    array<int, arity> const rows[] = {detail::class_numbers<H>(static_cast<specializers_of<Candidates>*>(nullptr))...,
                                      {}};
    method_facts facts[] = {facts_in(method_row < typename method_parts<Candidates>::traits,
                                     method_parts<Candidates>::is_exact ? on_flag : 0 > ::at, false)...,
                            {}};
    int specializers[extent(count * arity)]{};
    for (int m = 0; m != count; ++m) {
      for (int k = 0; k != arity; ++k) specializers[m * arity + k] = rows[m].at[k];
      if (int const other = first_alike.at[m]; swapped[other] != swapped[m]) facts[facts[m].twin = other].twin = m;
    }
    method_set const methods{count, arity, options.right_to_left, facts, specializers};
    inherit_priorities(methods, facts);
    int_list<count> ranked{};
    int_list<count> out{};
    ranked.size =
        methods.rank(model<H>::lists, detail::class_numbers<H>(static_cast<Classes*>(nullptr)).at, nullptr, ranked.at);
    if (ranked.size != 0) out.size = combine_methods(methods, options.rules.combine, ranked.at, ranked.size, out.at);
    return out;
  }

  static constexpr int_list<count> running = find_running();

  static constexpr auto find_idle() -> int_list<count> {
    bool runs[extent(count)]{};
    for (int i = 0; i != running.size; ++i) runs[running.at[i]] = true;
    int_list<count> out{};
    for (int m = 0; m != count; ++m) {
      if (!runs[m]) out.push(m);
    }
    return out;
  }

  static constexpr int_list<count> idle = find_idle();

  using type =
      typename chain_of<options.rules.combine != combination::standard, types_at<mp_list<Candidates...>, ints_in<idle>>,
                        types_at<mp_list<Candidates...>, ints_in<running>>>::type;
};

template <class H, class Specializer, class Class>
concept generalizes = std::is_same_v<Class, anything> || declared_subclass<H, Specializer, Class> ||
                      (std::is_same_v<Specializer, null_pointer> && std::is_same_v<Class, std::nullptr_t>);

template <class H, class Specializers, class Classes>
inline constexpr bool generalize = false;

template <class H, class... Specializers, class... Classes>
  requires(sizeof...(Specializers) == sizeof...(Classes))
inline constexpr bool generalize<H, mp_list<Specializers...>, mp_list<Classes...>> =
    (generalizes<H, Specializers, Classes> && ...);

/// `code` is void if there is a mistake, or if `next` is only a probe.
template <class Mistake, class Code = void>
struct redirection {
  using mistake = Mistake;
  using code = if_<is_void<Mistake>, Code, void>;
};

/// Checks a call_as to `Classes`, and finds its code. `Next` is a continuation, and `Specializers` are those of the
/// method that calls it.
template <class Next, class Specializers, class... Classes>
constexpr auto redirect() {
  using context = typename Next::context;
  using H = typename context::signature::hierarchy;
  using caller = typename Next::caller;
  using culprit = culprit_with<Specializers>;
  using wanted =
      mp_list<if_<std::is_same_v<Classes, std::nullptr_t> && !listed_in<H, Classes>, null_pointer, Classes>...>;
  if constexpr (!generalize<H, Specializers, mp_list<Classes...>> ||
                (caller::role == qualifier::primary && !caller::on_same && std::is_same_v<Specializers, wanted>)) {
    return redirection<mistake::bad_call_as<culprit, mistake::arguments<Classes...>>>{};
  } else if constexpr (caller::consumes) {
    return redirection<mistake::argument_moved_too_early<culprit>>{};
  } else {
    using chain = typename chain_for_classes<
        context, typename swap_if<wanted, caller::swapped>::type,
        mp_append<typename Next::hidden, typename primaries_in<typename Next::rest>::type>>::type;
    return redirection<if_<at_end<chain>, mistake::no_method_for_call_as<Classes...>,
                           typename later_facts<context, chain, typename Next::classes>::mistake>,
                       continued_by<Next, chain>>{};
  }
}

template <class Next, class... Classes>
struct LINEAGE_DETAIL_PER_BINARY redirected : redirection<void> {};

template <class Name, class Specializers, class... Classes>
struct LINEAGE_DETAIL_PER_BINARY redirected<next_call<Name, Specializers>, Classes...>
    : decltype(redirect<meaning_of<Name>, Specializers, Classes...>()) {};

template <class Signature, class... Classes>
struct redirected<next_method<Signature>, Classes...>
    : redirection<mistake::bad_call_as<next_method<Signature>, mistake::arguments<Classes...>>> {};

template <class Next>
concept a_next = requires { typename Next::result_type; };

}  // namespace lineage::detail
