// Computes the precedence lists of a list of declarations, or the first mistake in it.
#pragma once

#include <lineage/detail/algorithm/conflict.hpp>
#include <lineage/detail/algorithm/linearize.hpp>
#include <lineage/detail/hierarchy/splice.hpp>
#include <lineage/detail/limits.hpp>
#include <lineage/detail/meta/stages.hpp>
#include <lineage/detail/mistake/hierarchy.hpp>

namespace lineage::detail {

template <class Rules>
concept known_rules = std::is_same_v<Rules, clos> || std::is_same_v<Rules, objectclass> || std::is_same_v<Rules, c3>;

template <class Rules>
inline constexpr rule_set rules_named = std::is_same_v<Rules, clos>          ? rule_set::clos
                                        : std::is_same_v<Rules, objectclass> ? rule_set::objectclass
                                                                             : rule_set::c3;

template <rule_set Rules, class Graph>
struct linearize_job {
  using state = if_<(Graph::value.graph().size <= 64), linearization<64, 64 * 64>,
                    linearization<max_classes, max_classes + max_merged_list_nodes>>;

  static constexpr void advance(state& so_far) {
    so_far.advance(Graph::value.graph(), Graph::value.order, Rules, work_per_evaluation);
  }
};

template <rule_set Rules, class Graph>
using linearized = last_stage<linearize_job<Rules, Graph>>;

template <rule_set Rules, class Graph>
inline constexpr precedence_lists lists_from{Graph::value.graph(), Graph::value.order,
                                             linearized<Rules, Graph>::value.nodes,
                                             linearized<Rules, Graph>::value.length};

/// The verdict on an inconsistent hierarchy. The explanation is worked out only when this class is instantiated, which
/// is_consistent_v never does.
template <rule_set Rules, class Graph, class Classes>
struct inconsistency {
  static constexpr int cls = Graph::value.order[linearized<Rules, Graph>::value.done];

  struct explanation {
    conflict found;
    loop_edge loop[extent(length_of<Classes>)];
  };

  static constexpr auto explain() -> explanation {
    explanation out{};
    out.found = explain_conflict(lists_from<Rules, Graph>, Rules, cls, out.loop);
    return out;
  }

  static constexpr explanation why = explain();

  template <int E>
  using edge = mistake::must_precede<type_at<Classes, why.loop[E].before>, type_at<Classes, why.loop[E].after>,
                                     mistake::imposed_by<type_at<Classes, why.loop[E].imposed_by>>>;

  template <int... Es>
  static constexpr auto name(ints<Es...> /*edges*/) {
    using culprit = type_at<Classes, cls>;
    if constexpr (why.found.base != none) {
      return verdict<mistake::base_before_subclass<culprit, type_at<Classes, why.found.base>,
                                                   type_at<Classes, why.found.subclass>, edge<Es>...>>{};
    } else if constexpr (why.found.reordering_helps) {
      return verdict<mistake::superclasses_out_of_order<culprit, edge<Es>...>>{};
    } else {
      return verdict<mistake::inconsistent_hierarchy<culprit, edge<Es>...>>{};
    }
  }

  using type = typename decltype(name(indices<why.found.loop_length>{}))::type;
};

template <class Graph, class Classes, int... Is>
auto name_cycle(ints<Is...>) -> verdict<mistake::inherits_from_itself<type_at<Classes, Graph::value.order[Is]>...>>;

// check_graph and check_hierarchy return the verdict inside a type_identity, so that an `inconsistency` is named
// without being instantiated.

template <rule_set Rules, class Declarations>
constexpr auto check_graph() {
  using classes = typename declared<Declarations>::classes;
  using graph = graph_of_declarations<Declarations>;
  constexpr graph_verdict found = graph::value.verdict;
  if constexpr (found.fault == graph_fault::inherits_from_itself) {
    return std::type_identity<decltype(detail::name_cycle<graph, classes>(indices<found.place>{}))>{};
  } else if constexpr (found.fault != graph_fault::sound) {
    using culprit = declaration<type_at<Declarations, found.cls>>;
    using cls = typename culprit::type;
    using super = type_at<typename culprit::supers, found.place>;
    return std::type_identity<
        verdict<if_<found.fault == graph_fault::undeclared_superclass, mistake::undeclared_superclass<cls, super>,
                    mistake::superclass_listed_twice<cls, super>>>>{};
  } else if constexpr (linearized<Rules, graph>::value.status == linearization_status::inconsistent) {
    return std::type_identity<inconsistency<Rules, graph, classes>>{};
  } else if constexpr (linearized<Rules, graph>::value.status == linearization_status::too_large) {
    using cls = type_at<classes, graph::value.order[linearized<Rules, graph>::value.done]>;
    return std::type_identity<verdict<mistake::lists_too_long<cls>>>{};
  } else {
    return std::type_identity<no_mistake>{};
  }
}

template <class Element>
struct if_unordered : std::type_identity<mp_list<>> {};

template <class T, class... Bases>
struct if_unordered<unordered_declaration<T, Bases...>>
    : std::type_identity<mp_list<mistake::class_with_bases<T, Bases...>>> {};

/// What is wrong with one element of `Declarations`.
template <class Element, class Declarations>
struct element_mistake : verdict<mistake::not_a_declaration<Element>> {};

template <class Mistake, class Declarations>
struct element_mistake<refused_declaration<Mistake>, Declarations> : verdict<Mistake> {};

template <class T, class... Bases, class... Elements>
struct element_mistake<unordered_declaration<T, Bases...>, mp_list<Elements...>>
    : verdict<boost::mp11::mp_rename<mp_append<typename if_unordered<Elements>::type...>,
                                     mistake::order_of_bases_unknown>> {};

template <class Rules, class Declarations>
constexpr auto check_hierarchy() {
  if constexpr (!known_rules<Rules>) {
    return std::type_identity<verdict<mistake::unknown_rules<Rules>>>{};
  } else if constexpr (length_of<Declarations> > max_classes) {
    return std::type_identity<verdict<mistake::too_many_classes<int_<length_of<Declarations>>>>>{};
  } else if constexpr (constexpr int bad = first_malformed<Declarations>::value; bad != none) {
    return std::type_identity<element_mistake<type_at<Declarations, bad>, Declarations>>{};
  } else if constexpr (constexpr int again = first_repeat<typename declared<Declarations>::classes>(); again != none) {
    using cls = typename declaration<type_at<Declarations, again>>::type;
    return std::type_identity<verdict<mistake::class_declared_twice<cls>>>{};
  } else {
    return decltype(check_graph<rules_named<Rules>, Declarations>()){};
  }
}

template <class Rules, class Declarations>
using hierarchy_verdict = typename decltype(check_hierarchy<Rules, Declarations>())::type;

}  // namespace lineage::detail
