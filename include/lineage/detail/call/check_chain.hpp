// The checks of a chain that must wait until the exact classes for its `on` methods are known.
#pragma once

#include <lineage/detail/algorithm/dead_methods.hpp>
#include <lineage/detail/call/effective_method.hpp>

namespace lineage::detail {

/// What the checks need to know of the methods that can run once a chain has started. The primary template is for a
/// chain that runs no method; each specialization adds one link to the facts of the rest.
template <class Context, class Chain, class Classes, bool Alone>
struct chain_facts {
  using mistake = void;
  using consumer = void;        // the first method that takes ownership of a move-only argument
  using with_next = mp_list<>;  // the code of each method that takes `next`, last first
  static constexpr entry_reach reach{0, false};
};

template <class Context, class Chain, class Classes>
using later_facts = chain_facts<Context, Chain, Classes, !Context::arguments::sharing_matters>;

template <class Context, bool Flips, class F, class Traits, class... Parameters, class Hidden, class Rest,
          class Classes, bool Alone>
struct chain_facts<Context, link<Flips, method<F, Traits, Parameters...>, Hidden, Rest>, Classes, Alone> {
  using own = method<F, Traits, Parameters...>;
  using rest = later_facts<Context, if_<Traits::takes_next, Rest, void>, Classes>;

  using mistake = typename rest::mistake;
  using consumer = if_<(Parameters::consumes || ...), own, typename rest::consumer>;
  using with_next = if_<Traits::takes_next,
                        boost::mp11::mp_push_back<typename rest::with_next,
                                                  later_method<Context, link<false, own, Hidden, Rest>, Classes>>,
                        mp_list<>>;
  static constexpr entry_reach reach{rest::reach.length + 1,
                                     rest::reach.length == 0 ? Traits::takes_next : rest::reach.last_takes_next};
};

/// Class numbers as an error shows them: ints<1, 2>  ->  mistake::arguments<circle, box>
template <class H, class Classes>
struct named_classes : std::type_identity<mistake::arguments<>> {};

template <class H, int... Ids>
struct named_classes<H, ints<Ids...>> {
  using type =
      mistake::arguments<type_at<boost::mp11::mp_push_back<typename model<H>::classes, std::nullptr_t>, Ids>...>;
};

template <class Context, class Method, class Rest, class Classes, bool Alone>
constexpr auto check_on_method() {
  using signature = typename Context::signature;
  using resolved = resolved_on<signature, Method, Classes, Alone>;
  using traits = typename method_parts<Method>::traits;
  using wanted = typename traits::template result<typename Context::result>;
  using not_callable =
      mistake::method_not_callable<culprit_of<Method>,
                                   typename named_classes<typename signature::hierarchy, Classes>::type>;
  if constexpr (!resolved::chosen::matched) {
    return verdict<not_callable>{};
  } else if constexpr (resolved::takes_next &&
                       (traits::ignores_result || (traits::role == qualifier::primary &&
                                                   !is_void<typename Context::options::combination_option>))) {
    return verdict<mistake::next_not_allowed<culprit_of<Method>>>{};
  } else {
    using call = typename resolved::template result_with<!at_end<Rest>>;
    if constexpr (!has_type<call>) {
      return verdict<not_callable>{};
    } else {
      return verdict<if_<returns_as<typename call::type, wanted>, void,
                         mistake::wrong_return_type<culprit_of<Method>, typename call::type, wanted>>>{};
    }
  }
}

template <class Context, class Mistake>
struct faulty_chain : chain_facts<Context, void, void, true> {
  using mistake = Mistake;
};

template <class Context, class Method, class Hidden, class Rest, class Classes, bool Alone,
          class Mistake = typename decltype(check_on_method<Context, Method, Rest, Classes, Alone>())::type>
using on_facts =
    if_<is_void<Mistake>,
        chain_facts<
            Context,
            link<false, typename resolved_on<typename Context::signature, Method, Classes, Alone>::type, Hidden, Rest>,
            Classes, Alone>,
        faulty_chain<Context, Mistake>>;

template <class Context, bool Flips, class F, class Traits, class Specializers, class Hidden, class Rest, class Classes,
          bool Alone>
struct chain_facts<Context, link<Flips, on_method<F, Traits, Specializers>, Hidden, Rest>, Classes, Alone>
    : on_facts<Context, on_method<F, Traits, Specializers>, Hidden, Rest, Classes, Alone> {};

template <class Consumer>
struct consumer_mistake : verdict<mistake::argument_moved_too_early<culprit_of<Consumer>>> {};

template <>
struct consumer_mistake<void> : no_mistake {};

template <class Context, class Method, class Rest, class Classes, bool Alone>
struct chain_facts<Context, sequence<Method, Rest>, Classes, Alone> {
  using first = later_facts<Context, link_to_end<Method>, Classes>;
  using rest = if_<Alone && leaves_rvalues<Context, Method> && can_take_over<Context, Rest, Classes>,
                   chain_facts<Context, Rest, Classes, true>, later_facts<Context, Rest, Classes>>;
  using earlier = if_<method_parts<Method>::traits::role == qualifier::after, rest, first>;

  using mistake = first_non_void<typename rest::mistake, typename first::mistake,
                                 typename consumer_mistake<typename earlier::consumer>::type>;
  using consumer = first_non_void<typename rest::consumer, typename first::consumer>;
  using with_next = typename rest::with_next;
  static constexpr entry_reach reach{rest::reach.length + 1, rest::reach.last_takes_next};
};

/// Instantiates the code of the methods that take `next`, which reports each misuse of it in their bodies. Taking the
/// last of a chain first keeps one instantiation from nesting in another, and so keeps the backtrace short.
template <class Codes>
struct instantiated;

template <class... Codes>
struct instantiated<mp_list<Codes...>>
    : std::bool_constant<first_true({(static_cast<void>(&Codes::run), false)..., false}) == none> {};

}  // namespace lineage::detail
