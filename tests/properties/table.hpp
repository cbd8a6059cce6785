// Runs the library's table algorithms on a drawn generic, at run time.
#pragma once

#include <lineage/detail/algorithm/dead_methods.hpp>
#include <lineage/detail/algorithm/gaps.hpp>
#include <lineage/detail/algorithm/tabulate.hpp>

#include <boost/mp11/algorithm.hpp>
#include <memory>

#include "draw_generic.hpp"

namespace subject {

struct ambiguity {
  list call;
  int winner;
  int rival;

  bool operator==(ambiguity const&) const = default;
};

class table {
 public:
  /// A small budget makes the work stop and resume many times.
  table(hierarchy const& classes, reference::generic const& g, int budget, bool total = false, bool strict = false)
      : lists_(classes.lists()), budget_(budget) {
    for (method const& m : g.methods) {
      facts_.push_back({static_cast<detail::qualifier>(m.part), m.calls_next, false, false, m.twin, m.layer, m.same,
                        true, m.priority, !m.states_priority});
      for (int const s : m.specializers) specializers_.push_back(s == -1 ? lists_.graph.size : s);
    }
    methods_ = {static_cast<int>(g.methods.size()), static_cast<int>(g.statuses.size()), g.right_to_left, facts_.data(),
                specializers_.data()};
    detail::inherit_priorities(methods_, facts_.data());
    index_.build(methods_);
    for (int k = 0; k != methods_.arity; ++k) {
      for (int c = 0; c != lists_.graph.size; ++c)
        statuses_[k][c] = static_cast<detail::class_status>(at(at(g.statuses, k), c));
      groupings_[k].build(lists_, statuses_[k], methods_, k);
      axes_[k] = groupings_[k].view();
    }
    if (methods_.arity == 2) find_diagonal(g);
    while (!state_.finished()) {
      state_.advance(lists_, methods_, index_, axes_, {detail::combination::standard, total, strict}, budget,
                     diagonal_.view());
      cells_.insert(cells_.end(), state_.cells, state_.cells + state_.cell_count);
    }
  }

  table(table const&) = delete;
  table& operator=(table const&) = delete;

  [[nodiscard]] int cell_count() const { return static_cast<int>(cells_.size()); }

  [[nodiscard]] bool is_refused_for_a_gap() const { return state_.status == detail::table_status::gap; }

  [[nodiscard]] std::optional<list> run(list const& arguments) const {
    int cell = 0;
    for (int k = 0; k != methods_.arity; ++k) cell += layout().stride(k) * axes_[k].group_of[at(arguments, k)];
    if (arguments.front() == arguments.back() && diagonal_.view().has(arguments.front()))
      cell = layout().grid_size() + diagonal_.place_of[arguments.front()];
    if (at(cells_, cell) == detail::gap_cell) return std::nullopt;
    list chain;
    for (int n = state_.entry(at(cells_, cell)).chain; n != detail::none; n = state_.lists.nodes[n].tail)
      chain.push_back(state_.lists.nodes[n].head);
    return in_order_of_entry(chain);
  }

  /// Runs a call without the table, by the direct sort that call_as and explain use.
  [[nodiscard]] std::optional<list> run_unplanned(list const& arguments) const {
    list ranked(facts_.size());
    list chain(facts_.size());
    int const count = methods_.rank(lists_, arguments.data(), nullptr, ranked.data());
    int const length =
        detail::combine_methods(methods_, detail::combination::standard, ranked.data(), count, chain.data());
    if (length == detail::gap_cell) return std::nullopt;
    return in_order_of_entry({chain.begin(), chain.begin() + length});
  }

  /// The gaps that the error lists, and one more if the error says that there are others. The table must have a cell.
  [[nodiscard]] std::vector<list> listed_gaps() const {
    return methods_.arity == 1 ? search_gaps<1>() : methods_.arity == 2 ? search_gaps<2>() : search_gaps<max_arity>();
  }

  [[nodiscard]] std::optional<ambiguity> reported_ambiguity() const {
    if (state_.status != detail::table_status::ambiguous) return std::nullopt;
    ambiguity out{{}, state_.winner, state_.rival};
    for (int k = 0; k != methods_.arity; ++k)
      out.call.push_back(layout().witness(state_.first_cell + state_.cell_count, k));
    return out;
  }

  struct liveness {
    std::set<int> unreached;
    int dead;  // or -1
  };

  [[nodiscard]] liveness find_dead_method() const {
    return boost::mp11::mp_with_index<max_methods>(facts_.size() - 1,
                                                   [&](auto last) { return search_dead_method<int{last} + 1>(); });
  }

 private:
  static constexpr int capacity = 2048;

  detail::precedence_lists lists_;
  int budget_;
  std::vector<detail::method_facts> facts_;
  list specializers_;
  detail::method_set methods_{};
  detail::method_index<128> index_{};
  detail::class_status statuses_[max_arity][max_classes]{};
  detail::grouping<256> groupings_[max_arity]{};
  detail::grouping_view axes_[max_arity]{};
  detail::diagonal_storage<max_classes> diagonal_{};
  detail::tabulation<capacity> state_{};
  list cells_;

  [[nodiscard]] detail::cell_layout layout() const { return {methods_, axes_, diagonal_.view()}; }

  /// A search spends 4 of its budget on a cell before it looks at the cell, so with a smaller budget it would never
  /// advance.
  [[nodiscard]] int search_budget() const { return std::max(budget_, 4); }

  /// Stands in for the library's find_diagonal, which needs the number of classes as a compile-time constant.
  void find_diagonal(reference::generic const& g) {
    for (int c = 0; c != lists_.graph.size; ++c) {
      bool const applies = std::any_of(g.methods.begin(), g.methods.end(), [&](method const& m) {
        return m.same && lists_.inherits(c, m.specializers[0]);
      });
      diagonal_.statuses[c] = std::min(statuses_[0][c], statuses_[1][c]);
      bool const has_cell = applies && diagonal_.statuses[c] != detail::class_status::absent;
      diagonal_.place_of[c] = has_cell ? diagonal_.size : detail::none;
      if (has_cell) diagonal_.classes[diagonal_.size++] = c;
    }
  }

  template <int Arity>
  [[nodiscard]] std::vector<list> search_gaps() const {
    detail::class_status const* const statuses[] = {statuses_[0], statuses_[1], statuses_[2]};
    detail::gap_search<Arity> search{};
    while (!search.finished()) search.advance(layout(), index_, statuses, lists_.graph.size, search_budget());
    std::vector<list> out(static_cast<std::size_t>(search.count));
    for (int i = 0; i != search.count; ++i) at(out, i).assign(search.gaps[i].at, search.gaps[i].at + Arity);
    return out;
  }

  template <int Methods>
  [[nodiscard]] liveness search_dead_method() const {
    // The algorithm takes the number of entries as a constant, so the spare ones get an empty chain.
    auto const padded = std::make_unique<detail::tabulation<capacity>>(state_);
    for (int e = state_.keys.size; e != capacity; ++e) padded->keys.nodes[e].head = detail::none;
    list cells = cells_;
    std::replace(cells.begin(), cells.end(), detail::gap_cell, capacity);

    auto const usage = detail::find_method_usage<Methods, capacity>(lists_, methods_, index_, *padded, nullptr, false);
    detail::dead_method_search<Methods> search{};
    while (!search.finished()) search.advance(lists_, layout(), index_, cells.data(), usage, search_budget());
    liveness out{{}, search.found};
    for (int m = 0; m != Methods; ++m) {
      if (usage.unreached[m]) out.unreached.insert(m);
    }
    return out;
  }

  [[nodiscard]] list in_order_of_entry(list const& chain) const {
    list out;
    list afters;
    for (int const m : chain) (at(facts_, m).role == detail::qualifier::after ? afters : out).push_back(m);
    out.insert(out.end(), afters.rbegin(), afters.rend());
    return out;
  }
};

}  // namespace subject
