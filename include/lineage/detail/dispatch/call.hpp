// An effective method as straight-line code. It is a chain in which each link wraps the rest: an around or primary
// method gets the rest as `next`, a before method runs ahead of it, and an after method behind it.
#pragma once

#include <lineage/detail/dispatch/next_call.hpp>
#include <lineage/detail/dispatch/settings.hpp>

namespace lineage::detail {

/// `Reserves` are the methods that call_as could get to from here, besides those in the rest.
template <class Ordered, class Reserves, class Rest>
struct link {};

/// With `Concrete`, concrete classes get this far, so an unguarded next() does not compile. Otherwise only abstract
/// ones do, and it raises no_next_method.
template <bool Concrete>
struct chain_end {};

template <class Chain>
concept at_end = std::is_same_v<Chain, chain_end<true>> || std::is_same_v<Chain, chain_end<false>>;

template <class Op>
auto operation_of(combine::fold<Op>) -> Op;

template <class Context, class Exact, class Chain, bool Sole = false,
          class Holders = typename Context::protocol::holders>
struct call : failing<Context, failure::no_next> {};

inline constexpr int whole_chain = -1;

template <class Call, int Limit, bool = Call::runs_rest && Call::has_rest && Limit != 1>
struct reached_from {
  using type = mp_list<Call>;
};

template <class Call, int Limit>
struct reached_from<Call, Limit, true> {
  using type = boost::mp11::mp_push_back<
      typename reached_from<typename Call::rest, Limit == whole_chain ? Limit : Limit - 1>::type, Call>;
};

/// The first `Limit` steps that can run once this one has started, last first: in that order no instantiation nests in
/// another.
template <class Call, int Limit = whole_chain>
using reached = typename reached_from<Call, Limit>::type;

template <class... Calls>
auto first_consumer(mp_list<Calls...>*) -> verdict<first_non_void<
    if_<Calls::invoker::consumes(false), mistake::argument_moved_too_early<typename Calls::label>, void>...>>;

template <class... Classes>
auto dispatched_classes(mp_list<Classes...>*)
    -> mp_append<mistake::arguments<>, keep_if<!is_void<Classes>, Classes>...>;
auto dispatched_classes(void*) -> mistake::arguments<>;

template <class Call>
constexpr auto check_call() {
  using invoker = typename Call::invoker;
  using label = typename Call::label;
  using not_callable =
      mistake::method_not_callable<label,
                                   decltype(detail::dispatched_classes(static_cast<typename Call::exact*>(nullptr)))>;
  if constexpr (Call::takes_next) {
    if constexpr (!invoker::template callable<next_call<Call>>) {
      return verdict<not_callable>{};
    } else if constexpr (Call::always_runs_rest) {
      return verdict<mistake::next_not_allowed<label>>{};
    } else {
      return verdict<
          return_mistake<label, typename invoker::template returned<next_call<Call>>, typename invoker::result>>{};
    }
  } else if constexpr (!invoker::template callable<>) {
    return verdict<not_callable>{};
  } else if constexpr (!returns_as<typename invoker::template returned<>, typename invoker::result>) {
    return verdict<
        mistake::wrong_return_type<label, typename invoker::template returned<>, typename invoker::result>>{};
  } else if constexpr (Call::role == qualifier::after) {
    return decltype(detail::first_consumer(static_cast<reached<typename Call::rest>*>(nullptr))){};
  } else if constexpr (Call::runs_rest && Call::has_rest) {
    return decltype(detail::first_consumer(static_cast<mp_list<Call>*>(nullptr))){};
  } else {
    return no_mistake{};
  }
}

template <class Call>
using call_mistake = typename decltype(check_call<Call>())::type;

template <class Context, class Exact, class Ordered, class Reserves, class Rest, bool Sole, class... Holders>
struct call<Context, Exact, link<Ordered, Reserves, Rest>, Sole, mp_list<Holders...>> {
  using context = Context;
  using protocol = typename Context::protocol;
  using state = typename Context::state;
  using result = typename protocol::result;
  using combining = typename Context::settings::combination_option;
  using exact = Exact;
  using ordered_method = Ordered;
  using reserves = Reserves;
  using rest_of_chain = Rest;
  using rest = call<Context, Exact, Rest>;
  using label = typename reading_of<protocol, Ordered>::label;
  using invoker = typename calling<Context, Ordered, Exact>::template invocation_type<Sole>;

  static constexpr qualifier role = Ordered::method::role;
  static constexpr bool takes_next = calling<Context, Ordered, Exact>::takes_next;
  static constexpr bool has_rest = !at_end<Rest>;
  static constexpr bool always_runs_rest =
      result_is_ignored(role) || (role == qualifier::primary && !is_void<combining>);
  static constexpr bool runs_rest = always_runs_rest || takes_next;
  static constexpr bool must_guard_next = std::is_same_v<Rest, chain_end<true>> && !always_runs_rest;

  LINEAGE_DETAIL_INLINE static constexpr auto run(state const* methods, Holders... held) -> result {
    if constexpr (!always_runs_rest || !has_rest) {
      return run_method(methods, held...);
    } else if constexpr (role == qualifier::after && is_void<result>) {
      rest::run(methods, held...);
      run_method(methods, held...);
    } else if constexpr (role == qualifier::after) {
      result outcome = rest::run(methods, held...);
      run_method(methods, held...);
      return std::forward<result>(outcome);
    } else if constexpr (role == qualifier::before || std::is_same_v<combining, combine::each>) {
      run_method(methods, held...);
      return rest::run(methods, held...);
    } else if constexpr (std::is_same_v<combining, combine::all>) {
      return run_method(methods, held...) && rest::run(methods, held...);
    } else if constexpr (std::is_same_v<combining, combine::any>) {
      return run_method(methods, held...) || rest::run(methods, held...);
    } else {
      return rest::fold(run_method(methods, held...), methods, held...);
    }
  }

  template <class R>
  LINEAGE_DETAIL_INLINE static constexpr auto fold(R so_far, state const* methods, Holders const&... held) -> R {
    using operation = decltype(detail::operation_of(combining{}));
    if constexpr (has_rest) {
      return rest::fold(static_cast<R>(operation{}(std::move(so_far), run_method(methods, held...))), methods, held...);
    } else {
      return static_cast<R>(operation{}(std::move(so_far), run_method(methods, held...)));
    }
  }

 private:
  using own_result = result_of_method<protocol, typename Ordered::method>;

  LINEAGE_DETAIL_INLINE static constexpr auto run_method(state const* methods, Holders const&... held) -> own_result {
    if constexpr (is_flipped<Ordered>) {
      return detail::flip<Ordered, own_result>(methods, run_unflipped(methods, held...));
    } else {
      return run_unflipped(methods, held...);
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto run_unflipped(state const* methods, Holders const&... held)
      -> own_result {
    if constexpr (takes_next) {
      return invoker::template run<next_call<call>>(methods, held..., next_call<call>(methods, held...));
    } else {
      return invoker::template run<>(methods, held...);
    }
  }
};

/// The commonest entry by far: a primary method without state that runs alone. `call` would give the same code, and
/// take about twice as long to compile.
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

template <class Call>
concept rehearsable = Call::takes_next && Call::invoker::template could_match<next_call<Call>>;

struct no_rehearsal {
  template <class>
  static void rehearse();
};

template <class Calls>
struct rehearsal;

/// Reports each misuse of `next` in the bodies of the methods.
template <class... Calls>
struct rehearsal<mp_list<Calls...>> {
  using type = mp_list<decltype(&if_<rehearsable<Calls>, typename Calls::invoker,
                                     no_rehearsal>::template rehearse<next_call<Calls>>)...>;
};

template <class Calls>
struct first_call_mistake;

template <class... Calls>
struct first_call_mistake<mp_list<Calls...>> : verdict<first_non_void<call_mistake<Calls>...>> {};

}  // namespace lineage::detail
