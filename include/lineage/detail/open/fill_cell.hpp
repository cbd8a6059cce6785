// Works out the chain of a cell of an open generic, at the first call that needs it. It takes no lock and no heap.
#pragma once

#include <lineage/detail/open/state.hpp>

namespace lineage::detail {

/// Writes the methods of a cell to `running`, each wrapping those after it, and returns their number or `gap_cell`.
/// `arguments` has room for the arity, and `ranked` and `running` have room for places.most_applicable.
inline auto methods_of_cell(open_state const& state, int cell, int* arguments, int* ranked, int* running) noexcept
    -> int {
  method_set const all = state.methods.view();
  for (int k = 0; k != all.arity; ++k) arguments[k] = state.table.layout(all).group_at(cell, k).witness;
  int const count = all.rank(state.classes->lists(), arguments, state.methods.replaced(), ranked);
  return combine_methods(all, state.rules.combine, ranked, count, running);
}

/// Puts the methods in running order:
///   around, after 1, after 2, before, primary  ->  around, (sequence), before, primary, after 2, after 1
inline auto write_chain(open_state const& state, unsigned cell, int const* running, int length) noexcept
    -> open_link const* {
  auto const method = [&](int i) -> open_method const& { return state.methods.code(running[i]); };
  if (length == 1 && method(0).state == nullptr && !state.methods.view().facts[*running].continues)
    return &method(0).alone;
  auto const end_of = [&](qualifier role, int i) {
    while (i != length && method(i).role == role) ++i;
    return i;
  };
  int const afters = end_of(qualifier::around, 0);
  int const befores = end_of(qualifier::after, afters);
  int const primaries = end_of(qualifier::before, befores);

  std::size_t const start = state.places.place_of(cell);
  std::size_t place = start;
  bool is_light = length <= max_light_chain && primaries == afters &&
                  !state.methods.view().facts[running[length - 1]].continues &&
                  (state.rules.combine == combination::standard || length - primaries <= 1);
  for (int i = 0; i != length && is_light; ++i) is_light = !method(i).needs_store;
  auto const write = [&](open_method const& code, bool has_next) {
    open_link::sequel const follows = !has_next                    ? open_link::at_end
                                      : is_light && place == start ? open_link::is_light
                                                                   : open_link::continues;
    state.chains->write(place, code, follows, place == start);
    ++place;
  };
  for (int i = 0; i != afters; ++i) write(method(i), i + 1 != length);
  if (primaries != afters || (state.rules.combine != combination::standard && length - primaries > 1))
    write(state.chains->origin.sequence, true);
  for (int i = befores; i != length; ++i) write(method(i), i + 1 != length);
  for (int i = befores; i-- != afters;) write(method(i), false);
  return state.chains->chain_at(start);
}

/// Works out and writes the chain of a cell. The buffers are on the stack, so the caller picks a `Capacity` from a few
/// sizes. They are gone before any method runs.
template <int Capacity>
LINEAGE_DETAIL_NOINLINE auto chain_with_buffers(open_state const& state, unsigned cell, int* arguments) noexcept
    -> open_link const* {
  int ranked[extent(Capacity)];
  int running[extent(Capacity)];
  int const length = methods_of_cell(state, static_cast<int>(cell), arguments, ranked, running);
  return length == gap_cell ? nullptr : write_chain(state, cell, running, length);
}

/// The chain of a cell, or null for a gap. The state must have `chains`, and `arguments` room for the arity.
inline auto fill_cell(open_state const& state, unsigned cell, int* arguments) noexcept -> open_link const* {
  open_cell& filled = state.table.cells.data()[cell];
  if (open_link const* const known = detail::load_acquire(filled.chain)) return known;
  int const most = state.places.most_applicable;
  auto const work_out = most <= 64     ? &chain_with_buffers<64>
                        : most <= 512  ? &chain_with_buffers<512>
                        : most <= 2048 ? &chain_with_buffers<2048>
                                       : &chain_with_buffers<max_chain_nodes>;
  open_link const* const chain = work_out(state, cell, arguments);
  if (chain == nullptr) return nullptr;
  detail::store_release(state.table.has_filled_cells, 1);
  detail::store_release(filled.chain, chain);
  detail::store_release(filled.enter, chain->method()->enter);
  return chain;
}

}  // namespace lineage::detail
