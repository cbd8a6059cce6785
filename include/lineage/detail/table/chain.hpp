// An effective method as a type: a chain, in which each method wraps the rest.
#pragma once

#include <lineage/detail/table/plan.hpp>

namespace lineage::detail {

/// A method that gets the rest as `next`, if it takes one. `Hidden` are the methods that its call_as could reach,
/// besides those in the rest. With `Flips`, the method is the swapped order of a symmetric method.
template <bool Flips, class Method, class Hidden, class Rest>
struct link;

/// A before or after method, or a primary one under a combination. The rest runs whatever the method does.
template <class Method, class Rest>
struct sequence;

/// The end of a chain. With `Concrete`, calls with concrete classes get this far, so an unguarded next() does not
/// compile. Otherwise only calls with abstract classes do, and next() raises no_next_method.
template <bool Concrete>
struct chain_end;

template <class Method, class Hidden, class Rest>
using link_for = link<method_parts<Method>::traits::swapped, Method, Hidden, Rest>;

template <class Method>
using link_to_end = link_for<Method, mp_list<>, chain_end<true>>;

template <class Chain>
inline constexpr bool at_end = false;

template <bool Concrete>
inline constexpr bool at_end<chain_end<Concrete>> = true;

// A *pattern* is a chain with method numbers in place of methods, so generics of one shape share it. `with<Infos>` puts
// in the methods of one generic:
//   "method 3, then method 0"  ->  link<method on circle, link<method on shape, chain_end>>

template <class Number, class Rest, class... Hidden>
struct link_pattern {
  template <class Infos>
  using with = link<Number::swapped, typename Number::template with<Infos>,
                    mp_list<typename Hidden::template with<Infos>...>, typename Rest::template with<Infos>>;
};

template <class Number, class Rest>
struct sequence_pattern {
  template <class Infos>
  using with = sequence<typename Number::template with<Infos>, typename Rest::template with<Infos>>;
};

template <class Chain>
struct fixed_pattern {
  template <class Infos>
  using with = Chain;
};

/// `Table` is a stage of the plan's tabulation. For each method, whether it ends a chain that concrete classes get.
template <class Plan, class Table>
constexpr auto find_concrete_ends() -> array<bool, Plan::storage.size> {
  auto const& table = Table::value;
  scratch<int> const last(table.lists.size);
  for (int n = 0; n != table.lists.size; ++n) {
    last.at[n] = table.lists.nodes[n].tail == none ? table.lists.nodes[n].head : last.at[table.lists.nodes[n].tail];
  }
  array<bool, Plan::storage.size> out{};
  for (int e = 0; e != table.keys.size; ++e) {
    if (table.concrete[e]) out.at[last.at[table.keys.nodes[e].head]] = true;
  }
  return out;
}

template <class Plan, class Table>
inline constexpr auto ends_concrete_chain = find_concrete_ends<Plan, Table>();

/// The more general methods that are not in a node's chain, but that its `call_as` could name.
template <class Plan, class Table>
constexpr auto find_hidden_methods(int node) -> int_list<Plan::storage.size> {
  pair_node const* const nodes = Table::value.lists.nodes;
  bool in_chain[extent(Plan::storage.size)]{};
  for (int n = node; n != none; n = nodes[n].tail) in_chain[nodes[n].head] = true;
  int_list<Plan::storage.size> out{};
  Plan::index.for_each_more_general(model<typename Plan::hierarchy>::lists, Plan::methods, nodes[node].head,
                                    [&](int m) {
                                      if (!in_chain[m]) out.push(m);
                                    });
  return out;
}

template <class Plan, class Table, int Node>
inline constexpr auto hidden_methods = find_hidden_methods<Plan, Table>(Node);

template <class Plan, int Method, class Rest, int... Hidden>
auto link_with(ints<Hidden...>) -> link_pattern<number_of<Plan, Method>, Rest, number_of<Plan, Hidden>...>;

enum class node_kind { alone, may_call_next, sequence };

template <class Plan>
constexpr auto kind_of_node(pair_node node) -> node_kind {
  method_facts const& facts = Plan::methods.facts[node.head];
  bool const wraps = facts.role == qualifier::around ||
                     (facts.role == qualifier::primary && Plan::rules.combine == combination::standard);
  return !wraps && node.tail != none ? node_kind::sequence
         : facts.continues && wraps  ? node_kind::may_call_next
                                     : node_kind::alone;
}

/// The pattern of the chain that starts at a node of the table's lists.
template <class Plan, class Table, int Node, node_kind Kind = kind_of_node<Plan>(Table::value.lists.nodes[Node]),
          int Method = Table::value.lists.nodes[Node].head, int Tail = Table::value.lists.nodes[Node].tail>
struct pattern_at {
  using type = link_pattern<number_of<Plan, Method>, fixed_pattern<chain_end<true>>>;
};

template <class Plan, class Table, int Node, int Method, int Tail>
struct pattern_at<Plan, Table, Node, node_kind::sequence, Method, Tail> {
  using type = sequence_pattern<number_of<Plan, Method>, typename pattern_at<Plan, Table, Tail>::type>;
};

template <class Plan, class Table, int Node, int Method, int Tail>
struct pattern_at<Plan, Table, Node, node_kind::may_call_next, Method, Tail> {
  using type = decltype(detail::link_with<Plan, Method, typename pattern_at<Plan, Table, Tail>::type>(
      typename ints_in<hidden_methods<Plan, Table, Node>>::type{}));
};

template <class Plan, class Table, int Node, int Method>
struct pattern_at<Plan, Table, Node, node_kind::may_call_next, Method, none> {
  using type =
      decltype(detail::link_with<Plan, Method, fixed_pattern<chain_end<ends_concrete_chain<Plan, Table>.at[Method]>>>(
          typename ints_in<hidden_methods<Plan, Table, Node>>::type{}));
};

template <class Plan, class Table>
constexpr auto find_nodes_with_next(int oldest) -> int_list<Table::value.lists.size> {
  int_list<Table::value.lists.size> out{};
  for (int n = 0; n != Table::value.lists.size; ++n) {
    pair_node const node = Table::value.lists.nodes[n];
    if (Plan::methods.facts[node.head].generation >= oldest && kind_of_node<Plan>(node) == node_kind::may_call_next)
      out.push(n);
  }
  return out;
}

template <class Plan, class Table, int Oldest>
struct nodes_with_next {
  static constexpr auto found = find_nodes_with_next<Plan, Table>(Oldest);
  using type = typename ints_in<found>::type;
};

/// The patterns of all the chains that start with a method that takes `next`, and is of the generation `Oldest` or a
/// later one. Each pattern comes after the patterns that it contains.
template <class Plan, class Table, int Oldest, class Nodes = typename nodes_with_next<Plan, Table, Oldest>::type>
struct patterns_with_next;

template <class Plan, class Table, int Oldest, int... Nodes>
struct patterns_with_next<Plan, Table, Oldest, ints<Nodes...>> {
  using type = mp_list<typename pattern_at<Plan, Table, Nodes>::type...>;
};

/// The numbers of the arguments' exact classes, as `ints`; or void if no method of the chain needs them.
template <class Plan, int Cell, class Axes = indices<Plan::arity>>
struct exact_classes;

template <class Plan, int Cell, int... Ks>
struct exact_classes<Plan, Cell, ints<Ks...>> {
  using type = ints<Plan::layout.witness(Cell, Ks)...>;
};

template <class Plan, int... Ks>
struct exact_classes<Plan, none, ints<Ks...>> {
  using type = void;
};

}  // namespace lineage::detail
