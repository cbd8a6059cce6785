// A hierarchy as integers, and the checks that need no precedence lists.
#pragma once

#include <lineage/detail/algorithm/storage.hpp>

namespace lineage::detail {

/// Classes are numbered by declaration. The direct superclasses of c are supers[first[c]] to supers[first[c + 1] - 1].
struct class_graph {
  int size;
  int const* first;
  int const* supers;
};

enum class graph_fault { sound, undeclared_superclass, repeated_superclass, inherits_from_itself };

struct graph_verdict {
  graph_fault fault;
  int cls;    // the class whose declaration is at fault
  int place;  // the position in its superclass list, or the length of the cycle
};

/// Finds a superclass that is `none`, or that one class lists twice.
constexpr auto check_superclass_lists(class_graph graph) -> graph_verdict {
  scratch<int> const listed_by(graph.size, none);
  for (int c = 0; c != graph.size; ++c) {
    for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) {
      int const super = graph.supers[e];
      if (super == none) return {graph_fault::undeclared_superclass, c, e - graph.first[c]};
      if (listed_by.at[super] == c) return {graph_fault::repeated_superclass, c, e - graph.first[c]};
      listed_by.at[super] = c;
    }
  }
  return {graph_fault::sound, none, none};
}

/// Fills `order` with the classes, each after its superclasses. If there is a cycle, `order` starts with it instead.
constexpr auto order_superclasses_first(class_graph graph, int* order) -> graph_verdict {
  constexpr int unseen = -1;
  constexpr int finished = -2;
  scratch<int> const depth_of(graph.size, unseen);
  scratch<int> const path(graph.size);
  scratch<int> const edge(graph.size);
  int ordered = 0;
  for (int start = 0; start != graph.size; ++start) {
    int depth = -1;
    int c = start;
    while (true) {
      if (int const from = depth_of.at[c]; from >= 0) {
        for (int d = from; d <= depth; ++d) order[d - from] = path.at[d];
        return {graph_fault::inherits_from_itself, c, depth - from + 1};
      }
      if (depth_of.at[c] == unseen) {
        depth_of.at[c] = ++depth;
        path.at[depth] = c;
        edge.at[depth] = graph.first[c];
      }
      for (; depth >= 0 && edge.at[depth] == graph.first[path.at[depth] + 1]; --depth) {
        depth_of.at[path.at[depth]] = finished;
        order[ordered++] = path.at[depth];
      }
      if (depth < 0) break;
      c = graph.supers[edge.at[depth]++];
    }
  }
  return {graph_fault::sound, none, none};
}

}  // namespace lineage::detail
