// The text of to_dot().
#pragma once

#include <lineage/detail/inspect/snapshot.hpp>

namespace lineage::detail {

/// In a quoted label of a box, only the quote and the backslash mean anything.
inline auto dot_string(std::string const& plain) -> std::string {
  std::string out = "\"";
  for (char const c : plain) {
    if (c == '"' || c == '\\') out += '\\';
    out += c;
  }
  return out + "\"";
}

inline auto dot_text(hierarchy_snapshot const& classes) -> std::string {
  class_graph const& graph = classes.lists.graph;
  std::string out =
      "digraph hierarchy {\n  rankdir=BT;\n  ordering=out;\n  node [shape=box];\n  edge [arrowhead=empty];\n";
  for (int c = 0; c != graph.size; ++c) {
    out += "  n" + std::to_string(c) + " [label=" + dot_string(classes.name(c)) +
           (classes.declared_abstract[c] ? ", style=dashed" : "") + "];\n";
  }
  for (int c = 0; c != graph.size; ++c) {
    for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) {
      out += "  n" + std::to_string(c) + " -> n" + std::to_string(graph.supers[e]) + " [label=\"" +
             std::to_string(e - graph.first[c] + 1) + "\"];\n";
    }
  }
  return out + "}\n";
}

}  // namespace lineage::detail
