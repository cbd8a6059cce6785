// Turns the chains of a plan, which are integers, into the types that run them.
#pragma once

#include <lineage/detail/dispatch/first_call.hpp>
#include <lineage/detail/dispatch/table.hpp>

namespace lineage::detail {

/// For each method, whether it ends a chain that concrete classes get.
template <class Plan>
inline constexpr auto ends_concrete_chain = [] {
  auto const& found = tabulated<Plan>::value;
  scratch<int> const last(found.lists.size);
  for (int n = 0; n != found.lists.size; ++n) {
    last.at[n] = found.lists.nodes[n].tail == none ? found.lists.nodes[n].head : last.at[found.lists.nodes[n].tail];
  }
  array<bool, Plan::method_count> out{};
  for (int e = 0; e != found.keys.size; ++e) {
    if (found.entry(e).concrete) out.at[last.at[found.entry(e).chain]] = true;
  }
  return out;
}();

/// For each entry, how far its chain runs before it joins one that an earlier entry has checked; at least 1.
template <class Plan>
inline constexpr auto unchecked_lengths = [] {
  auto const& found = tabulated<Plan>::value;
  scratch<bool> const checked(found.lists.size, false);
  array<int, tabulated<Plan>::value.keys.size> out{};
  for (int e = 0; e != found.keys.size; ++e) {
    bool const shared = found.entry(e).classes == none;
    bool sure = shared;
    int n = found.entry(e).chain;
    do {
      ++out.at[e];
      method_facts const facts = Plan::methods.facts[found.lists.nodes[n].head];
      sure = sure && !facts.unsure;
      // A method that stands alone at the start of an entry is not the same step as further down another.
      if (sure && (out.at[e] > 1 || facts.continues)) checked.at[n] = true;
      n = found.lists.nodes[n].tail;
    } while (n != none && !(shared && checked.at[n]));
  }
  return out;
}();

template <class Plan, int Node>
inline constexpr auto reserve_ids = [] {
  int_list<Plan::method_count> out{};
  out.size = list_reserves(model<typename Plan::hierarchy>::lists, Plan::methods, Plan::index.replaced,
                           tabulated<Plan>::value.lists.nodes, Node, out.at);
  return out;
}();

template <class Plan, class Methods, int Node, bool Continues>
struct reserves_at : std::type_identity<mp_list<>> {};

template <class Plan, class Methods, int Node>
struct reserves_at<Plan, Methods, Node, true> : gather<Methods, reserve_ids<Plan, Node>> {};

template <class Plan, class Methods, int Node, int Method = tabulated<Plan>::value.lists.nodes[Node].head,
          int Tail = tabulated<Plan>::value.lists.nodes[Node].tail>
struct chain_at {
  using type = link<type_at<Methods, Method>,
                    typename reserves_at<Plan, Methods, Node, Plan::methods.facts[Method].continues>::type,
                    typename chain_at<Plan, Methods, Tail>::type>;
};

template <class Plan, class Methods, int Node, int Method>
struct chain_at<Plan, Methods, Node, Method, none> {
  using type = link<type_at<Methods, Method>,
                    typename reserves_at<Plan, Methods, Node, Plan::methods.facts[Method].continues>::type,
                    chain_end<ends_concrete_chain<Plan>.at[Method]>>;
};

constexpr auto nth_in_list(pair_node const* nodes, int node, int place) -> int {
  while (place-- != 0) node = nodes[node].tail;
  return nodes[node].head;
}

template <class Protocol, class Plan, int Node, class Positions = indices<Protocol::size>>
struct exact_classes_at;

template <class Protocol, class Plan, int... Is>
struct exact_classes_at<Protocol, Plan, none, ints<Is...>> : std::type_identity<void> {};

template <class Protocol, class Plan, int Node, int... Is>
  requires(Node != none)
struct exact_classes_at<Protocol, Plan, Node, ints<Is...>> {
  template <int I>
  using at =
      class_at<typename Plan::hierarchy, nth_in_list(tabulated<Plan>::value.lists.nodes, Node,
                                                     lesser(Protocol::dispatched_before(I), Protocol::arity - 1))>;
  using type = mp_list<if_<type_at<typename Protocol::holders, Is>::is_dispatched, at<Is>, void>...>;
};

template <class Context, class Plan, class Methods, class Numbers = indices<table<Plan>::entry_count>>
struct entries_of;

template <class Context, class Plan, class Methods, int... Es>
struct entries_of<Context, Plan, Methods, ints<Es...>> {
  template <int E>
  using start = first_call<
      Context,
      typename exact_classes_at<typename Context::protocol, Plan, tabulated<Plan>::value.keys.nodes[E].tail>::type,
      typename chain_at<Plan, Methods, tabulated<Plan>::value.keys.nodes[E].head>::type, unchecked_lengths<Plan>.at[E]>;

  using starts = mp_list<start<Es>...>;
  using type = mp_list<typename start<Es>::type...>;
};

}  // namespace lineage::detail
