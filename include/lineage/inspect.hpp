// Shows why a call runs the methods that it does. The texts are for people to read, and their layout may change.
#pragma once

#include <lineage/lineage.hpp>
// After the core, which keeps the chain of includes in an error short.
#include <lineage/detail/inspect/closed_snapshot.hpp>
#include <lineage/detail/inspect/dot.hpp>
#include <lineage/detail/inspect/gap_list.hpp>
#include <lineage/detail/inspect/matrix.hpp>
#include <lineage/detail/inspect/open_snapshot.hpp>

#include <initializer_list>
#include <string>

namespace lineage {

/// For a call with these dispatched arguments: each one's precedence list, the methods in running order, the applicable
/// ones that are not reached, and which argument decided each place. Runs no method, and raises no dispatch_error.
template <detail::inspectable Generic, class... Dispatched>
  requires requires(Generic const& generic, Dispatched const&... dispatched) { generic.applies_to(dispatched...); }
[[nodiscard]] LINEAGE_DETAIL_PER_MODE auto explain([[maybe_unused]] Generic const& generic,
                                                   [[maybe_unused]] Dispatched const&... dispatched) -> std::string {
  if constexpr (detail::has_inspector<Generic>) {
    return detail::inspector<Generic>::explain(generic, dispatched...);
  } else {
    return {};
  }
}

/// The dispatch matrix, the methods of each entry, and the size in bytes of the tables that a call reads.
/// A dash is a gap, and a class in brackets is abstract.
template <detail::inspectable Generic>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE auto table_of([[maybe_unused]] Generic const& generic) -> std::string {
  if constexpr (detail::has_inspector<Generic>) {
    return detail::matrix_text(detail::inspector<Generic>::snapshot(generic));
  } else {
    return {};
  }
}

/// A line for each combination of concrete classes to which no primary method applies. Empty if there is none.
template <detail::inspectable Generic>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE auto gaps_of([[maybe_unused]] Generic const& generic) -> std::string {
  if constexpr (detail::has_inspector<Generic>) {
    return detail::gaps_text(detail::inspector<Generic>::snapshot(generic));
  } else {
    return {};
  }
}

/// The names of the classes in the precedence list of T.
template <detail::a_hierarchy H, class T>
[[nodiscard]] auto precedence_of() -> std::string {
  // Outside the condition, since naming the list is what reports a class that is not in H.
  using list [[maybe_unused]] = cpl_t<H, T>;
  std::string names;
  if constexpr (detail::listed_in<H, T>) {
    [&names]<class... Classes>(boost::mp11::mp_list<Classes...> /*list*/) {
      for (tag<H> const each : std::initializer_list<tag<H>>{tag_v<H, Classes>...})
        names.append(names.empty() ? "" : ", ").append(each.name().c_str());
    }(list{});
  }
  return names;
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
