// Copies the tables of an open generic into a snapshot. It names nothing of <lineage/open.hpp>, which may not be there.
#pragma once

#include <lineage/detail/inspect/explanation.hpp>
#include <lineage/errors.hpp>

#include <memory>

namespace lineage::detail {

template <class Generic>
  requires requires { typename Generic::lineage_open; }
struct inspector<Generic> {
  static auto snapshot(Generic const& generic) -> generic_snapshot { return snapshot_of(state_of(generic), none); }

  template <class... Dispatched>
  static auto explain(Generic const& generic, Dispatched const&... dispatched) -> std::string {
    using calls = typename Generic::lineage_open::template calls<>;
    auto const state = state_of(generic);
    std::vector<int> classes(sizeof...(Dispatched));
    if (message why; !calls::find_classes(*state, why, classes.data(), dispatched...))
      return std::string(why.c_str()) + "\n";
    return explanation(snapshot_of(state, static_cast<int>(calls::cell_for(*state, dispatched...))), std::move(classes))
        .text();
  }

 private:
  /// A generic that nothing has been added to has no state, so a temporary state is made for it.
  static auto state_of(Generic const& generic) {
    auto const& core = generic.lineage_core();
    using shared = std::shared_ptr<std::remove_pointer_t<decltype(core.state)>>;
    return core.state == nullptr ? shared(core.checked_home().first_state()) : shared(shared(), core.state);
  }

  /// Unless `only_cell` is none, only that cell is filled, and the other cells are left as gaps.
  template <class State>
  static auto snapshot_of(std::shared_ptr<State> const& state, int only_cell) -> generic_snapshot {
    auto const& classes = *state->classes;
    auto const& table = state->table;
    method_set const methods = state->methods.view();
    generic_snapshot out{{classes.lists(), classes.rules, nullptr, classes.names},
                         methods,
                         state->methods.replaced(),
                         state->rules.combine,
                         {},
                         {},
                         {},
                         std::vector<int>(table.cell_count, gap_cell),
                         {},
                         false,
                         table.cell_count * sizeof(void*),
                         state};
    for (int k = 0; k != methods.arity; ++k) {
      out.axes.emplace_back(classes.size(), at(classes.axes, k).statuses.data(), at(table.axes, k).group_of.data(),
                            table.layout(methods).stride(k));
    }
    std::vector<int> arguments(static_cast<std::size_t>(methods.arity));
    std::vector<int> ranked(static_cast<std::size_t>(methods.size));
    for (int cell = 0; cell != static_cast<int>(table.cell_count); ++cell) {
      if (only_cell != none && cell != only_cell) continue;
      std::vector<int> chain(ranked.size());
      int const length = methods_of_cell(*state, cell, arguments.data(), ranked.data(), chain.data());
      if (length == gap_cell) continue;
      chain.resize(static_cast<std::size_t>(length));
      int entry = 0;
      while (entry != static_cast<int>(out.entries.size()) && at(out.entries, entry) != chain) ++entry;
      if (entry == static_cast<int>(out.entries.size())) {
        out.last_takes_next.push_back(methods.facts[chain.back()].continues);
        out.entries.push_back(std::move(chain));
      }
      at(out.cells, cell) = entry;
    }
    return out;
  }
};

}  // namespace lineage::detail
