// Shows why a call runs the methods that it does. The texts are for people to read, and their layout may change.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/inspect/dot.hpp>
#include <lineage/detail/inspect/explanation.hpp>
#include <lineage/detail/inspect/matrix.hpp>

namespace lineage {

namespace detail {

template <class Engine, class Positions = typename axes_of<typename Engine::protocol>::positions>
struct explainer;

template <class Engine, int... Positions>
struct explainer<Engine, ints<Positions...>> {
  static auto run(typename Engine::template view<Positions>... arguments) -> std::string {
    return run_on(Engine::template sight<Positions>(arguments)...);
  }

  template <class... Domains>
  static auto run_on(sighting<Domains>... seen) -> std::string {
    if (message text; (detail::complain_of(text, seen) || ...)) return std::string(text.c_str()) + "\n";
    return explanation(snapshot_generic<Engine>(indices<sizeof...(Domains)>{}),
                       {static_cast<int>(window<Domains>::class_of(seen.key))...})
        .text();
  }
};

}  // namespace detail

/// For a call with these dispatched arguments: each one's precedence list, the methods in running order, the applicable
/// ones that are not reached, and which argument decided each place. Runs no method, and raises no dispatch_error.
template <detail::a_generic Generic, class... Dispatched>
  requires detail::can_ask<detail::engine_of<Generic>, Dispatched...>
[[nodiscard]] auto explain(Generic const& /*generic*/, [[maybe_unused]] Dispatched const&... dispatched)
    -> std::string {
  if constexpr (detail::is_void<detail::engine_of<Generic>>) {
    return {};
  } else {
    return detail::explainer<detail::engine_of<Generic>>::run(dispatched...);
  }
}

/// The dispatch matrix, the methods of each entry, and the size in bytes of the tables that a call reads.
/// A dash is a gap, and a class in brackets is abstract.
template <detail::a_generic Generic>
[[nodiscard]] auto table_of(Generic const& /*generic*/) -> std::string {
  using engine = detail::engine_of<Generic>;
  if constexpr (detail::is_void<engine>) {
    return {};
  } else {
    return detail::matrix_text(detail::snapshot_generic<engine>(detail::indices<engine::protocol::arity>{}));
  }
}

/// The hierarchy in Graphviz's DOT language. Each edge points to a direct superclass, and carries its place in the
/// declaration. Classes declared abstract are dashed.
template <detail::a_hierarchy H>
[[nodiscard]] auto to_dot() -> std::string {
  if constexpr (detail::sound_hierarchy<H>) {
    return detail::dot_text(detail::snapshot_hierarchy<H>());
  } else {
    return {};
  }
}

}  // namespace lineage
