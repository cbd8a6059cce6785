// Checks the steps of a chain, which can be done only once the exact `next` and classes of each are known.
#pragma once

#include <lineage/detail/dispatch/call.hpp>

namespace lineage::detail {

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
