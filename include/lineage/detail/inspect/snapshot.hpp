// A hierarchy and a generic as plain run-time values, from which the texts are written.
#pragma once

#include <lineage/detail/algorithm/tabulate.hpp>
#include <lineage/detail/config.hpp>

#include <memory>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace lineage::detail {

template <class Container>
auto at(Container& values, int index) -> decltype(auto) {
  return values[static_cast<std::size_t>(index)];
}

struct hierarchy_snapshot {
  precedence_lists lists;
  rule_set rules;
  bool const* declared_abstract;
  std::vector<std::string> names;

  [[nodiscard]] auto name(int cls) const -> std::string {
    return cls == lists.graph.size ? "anything" : at(names, cls);
  }

  [[nodiscard]] auto tuple(int const* classes, int count) const -> std::string {
    std::string out = "(";
    for (int k = 0; k != count; ++k) out += (k == 0 ? "" : ", ") + name(classes[k]);
    return out + ")";
  }
};

struct axis_snapshot {
  std::vector<int> classes;  // those that can arrive, in the order of declaration
  std::vector<bool> concrete;
  std::vector<int> offsets;  // each class's part of the cell's number

  axis_snapshot(int class_count, class_status const* statuses, int const* group_of, int stride) {
    for (int c = 0; c != class_count; ++c) {
      if (statuses[c] == class_status::absent) continue;
      classes.push_back(c);
      concrete.push_back(statuses[c] == class_status::concrete);
      offsets.push_back(group_of[c] * stride);
    }
  }
};

struct generic_snapshot {
  hierarchy_snapshot classes;
  method_set methods;
  bool const* replaced;
  combination combining;
  std::vector<std::vector<int>> entries;  // the methods that can run, each wrapping those after it
  std::vector<bool> last_takes_next;      // for each entry
  std::vector<axis_snapshot> axes;
  std::vector<int> cells;     // an entry, gap_cell or inexact_cell
  std::vector<int> diagonal;  // for each class, the cell that two arguments of it get, or none; may be empty
  bool is_flat;
  std::size_t size_in_bytes;
  std::shared_ptr<void const> owner;  // owns what the pointers above point to, unless that is static

  [[nodiscard]] auto diagonal_cell(int first, int second) const -> int {
    return first == second && !diagonal.empty() ? at(diagonal, first) : none;
  }

  [[nodiscard]] auto describe(int method) const -> std::string {
    char const* const roles[] = {"around ", "after ", "before ", "primary "};
    method_facts const& facts = methods.facts[method];
    return roles[static_cast<int>(facts.role)] + std::string(facts.same ? "on_same " : "") +
           classes.tuple(methods.of(method), methods.arity) +
           (facts.twin != none && facts.twin < method ? " swapped" : "") +
           (facts.priority != 0 ? " at priority " + std::to_string(facts.priority) : "") + layer_of(method);
  }

  /// The text " in layer N", counting from the oldest of the methods that `extend` has put over one another. It is
  /// empty for a method that is not layered.
  [[nodiscard]] auto layer_of(int method) const -> std::string {
    int const own = methods.facts[method].generation;
    std::set<int> generations{own};
    for (int m = 0; m != methods.size && !replaced[method]; ++m) {
      if (!replaced[m] && methods.alike(m, method)) generations.insert(methods.facts[m].generation);
    }
    if (generations.size() == 1) return "";
    return " in layer " + std::to_string(std::distance(generations.begin(), generations.find(own)) + 1);
  }

  /// The after methods wrap the rest, so they finish last and in reverse.
  [[nodiscard]] auto running_order(int entry) const -> std::vector<int> {
    std::vector<int> order;
    std::vector<int> afters;
    for (int const m : at(entries, entry)) (methods.facts[m].role == qualifier::after ? afters : order).push_back(m);
    order.insert(order.end(), afters.rbegin(), afters.rend());
    return order;
  }
};

/// How inspect.hpp reads a kind of generic: a specialization has `snapshot(generic)` and `explain(generic,
/// dispatched...)`.
template <class Generic>
struct LINEAGE_DETAIL_PER_MODE inspector {};

}  // namespace lineage::detail
