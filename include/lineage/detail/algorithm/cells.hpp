// How the cells of a dispatch table are numbered.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>

namespace lineage::detail {

/// The *diagonal*: the classes that an on_same method applies to. Each has a cell of its own, for calls in which both
/// arguments have that class.
struct diagonal_view {
  int size;
  int const* classes;
  int const* place_of;  // for each class, or none
  class_status const* statuses;

  [[nodiscard]] constexpr auto has(int cls) const -> bool { return size != 0 && place_of[cls] != none; }
};

template <int Classes>
struct diagonal_storage {
  int size;
  int classes[extent(Classes)];
  int place_of[extent(Classes)];
  class_status statuses[extent(Classes)];

  [[nodiscard]] constexpr auto view() const -> diagonal_view { return {size, classes, place_of, statuses}; }
};

/// `statuses` has the class statuses for each argument. `Classes` is the number of classes, or 0 if there is no on_same
/// method.
template <int Classes>
constexpr auto find_diagonal(precedence_lists const& lists, method_set const& methods, bool const* replaced,
                             class_status const* const* statuses) -> diagonal_storage<Classes> {
  diagonal_storage<Classes> out{};
  bool applies[extent(Classes + 1)]{};
  for (int m = 0; m != methods.size && Classes != 0; ++m) {
    if (methods.facts[m].same && !replaced[m]) applies[methods.of(m)[0]] = true;
  }
  for (int i = 0; i != Classes; ++i) {
    int const c = lists.order[i];
    for (int e = lists.graph.first[c]; e != lists.graph.first[c + 1]; ++e)
      applies[c] = applies[c] || applies[lists.graph.supers[e]];
  }
  for (int c = 0; c != Classes; ++c) {
    out.statuses[c] = statuses[0][c] < statuses[1][c] ? statuses[0][c] : statuses[1][c];
    out.place_of[c] = (applies[c] || applies[Classes]) && out.statuses[c] != class_status::absent ? out.size : none;
    if (out.place_of[c] != none) out.classes[out.size++] = c;
  }
  return out;
}

/// First comes a cell for each combination of groups, with the argument that is compared first varying slowest. The
/// diagonal follows.
struct cell_layout {
  method_set methods;
  grouping_view const* axes;
  diagonal_view diagonal;

  /// The cells before the diagonal. Stops counting past `limit`.
  [[nodiscard]] constexpr auto grid_size(int limit = 1 << 18) const -> int {
    int cells = 1;
    for (int k = 0; k != methods.arity; ++k) cells = lesser(cells * axes[k].size, limit + 1);
    return cells;
  }

  /// The step between cells that differ only by neighbouring groups of one argument.
  [[nodiscard]] constexpr auto stride(int argument) const -> int {
    int step = 1;
    for (int turn = methods.arity - 1; methods.argument(turn) != argument; --turn)
      step *= axes[methods.argument(turn)].size;
    return step;
  }

  [[nodiscard]] constexpr auto group_at(int cell, int argument) const -> class_group const& {
    return axes[argument].groups[cell / stride(argument) % axes[argument].size];
  }

  /// The class of one argument in a call that gets the cell.
  [[nodiscard]] constexpr auto witness(int cell, int argument) const -> int {
    if (diagonal.size == 0) return group_at(cell, argument).witness;
    if (cell >= grid_size()) return diagonal.classes[cell - grid_size()];
    class_group const& own = group_at(cell, argument);
    class_group const& other = group_at(cell, 1 - argument);
    bool const yields = own.witness == other.witness && own.second != none && (argument == 1 || other.second == none);
    return yields ? own.second : own.witness;
  }
};

/// A lower bound on the cells that instantiate an `on` method, found without visiting them: the combinations that it
/// applies to, less all those of every method that might hide it.
constexpr auto least_instantiations(precedence_lists const& lists, cell_layout const& layout, int method) -> long long {
  method_set const& methods = layout.methods;
  auto const combinations = [&](int m) {
    long long product = 1;
    for (int k = 0; k != methods.arity; ++k) {
      int count = 0;
      for (int g = 0; g != layout.axes[k].size; ++g) {
        class_group const& group = layout.axes[k].groups[g];
        count += group.concrete && lists.inherits(group.witness, methods.of(m)[k]) ? 1 : 0;
      }
      product *= count;
    }
    return product;
  };
  long long least = combinations(method) - layout.diagonal.size;
  for (int m = 0; m != methods.size; ++m) {
    method_facts const& other = methods.facts[m];
    bool const may_come_first = !methods.refines(lists, method, m) || other.priority > methods.facts[method].priority ||
                                (other.is_layer && methods.alike(m, method));
    bool const may_hide = other.role == qualifier::around || (other.role == qualifier::primary && may_come_first);
    if (m != method && !other.same && may_hide) least -= combinations(m);
  }
  return least;
}

}  // namespace lineage::detail
