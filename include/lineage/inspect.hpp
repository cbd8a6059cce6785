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

/// Describes which methods a call with these arguments would run, and why, without running them. Give it only the
/// dispatched arguments.
///
///   lineage::explain(side, crate)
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

/// Describes the dispatch table of a generic: the methods that each combination of classes runs.
///
///   lineage::table_of(side)
template <detail::inspectable Generic>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE auto table_of([[maybe_unused]] Generic const& generic) -> std::string {
  if constexpr (detail::has_inspector<Generic>) {
    return detail::matrix_text(detail::inspector<Generic>::snapshot(generic));
  } else {
    return {};
  }
}

/// Returns a line for each combination of concrete classes to which no primary method applies.
///
///   lineage::gaps_of(side)
template <detail::inspectable Generic>
[[nodiscard]] LINEAGE_DETAIL_PER_MODE auto gaps_of([[maybe_unused]] Generic const& generic) -> std::string {
  if constexpr (detail::has_inspector<Generic>) {
    return detail::gaps_text(detail::inspector<Generic>::snapshot(generic));
  } else {
    return {};
  }
}

/// Returns the names of the classes in the precedence list of `T`, joined with `", "`.
///
///   lineage::precedence_of<shapes, circle>()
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

/// Returns a drawing of the hierarchy, in the DOT language of Graphviz.
///
///   lineage::to_dot<shapes>().substr(0, 17)
template <detail::a_hierarchy H>
[[nodiscard]] auto to_dot() -> std::string {
  if constexpr (detail::sound_hierarchy<H>) {
    return detail::dot_text(detail::snapshot_hierarchy<H>());
  } else {
    return {};
  }
}

}  // namespace lineage
