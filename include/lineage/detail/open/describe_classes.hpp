// What the compiler knows of a hierarchy, as data for an open generic.
//
// Two plug-ins may give one name to different hierarchies, and the loader merges symbols by name. So all of this data
// is copied into symbols that stay within their binary.
#pragma once

#include <lineage/detail/open/policy.hpp>
#include <lineage/detail/open/registration.hpp>

namespace lineage::detail {

template <class Own, class Wider, class T>
constexpr auto identity_of_class() -> class_identity {
  class_identity out{class_id<Own, T>, nullptr, 0, 0};
#if LINEAGE_DETAIL_RTTI
  if constexpr (class_id<Own, T> == none) {
    out.type = &typeid(std::type_identity<T>);
    if constexpr (cpp_class<Wider, T>::facts.complete) out.size = sizeof(T), out.alignment = alignof(T);
  }
#endif
  return out;
}

template <class Own, class Wider, class... Ts>
constexpr auto identities_of(mp_list<Ts...>* /*classes*/) -> array<class_identity, sizeof...(Ts)> {
  return {{identity_of_class<Own, Wider, Ts>()...}};
}

template <class H>
struct LINEAGE_DETAIL_PER_BINARY printed_hierarchy {
  static constexpr auto graph = model<H>::graph::value;
  static constexpr auto names = class_names<H>::joined;
#if LINEAGE_DETAIL_RTTI
  LINEAGE_DETAIL_PER_MODE static constexpr hierarchy_print value{graph.graph(), &typeid(typename model<H>::classes),
                                                                 names.at};
#else
  LINEAGE_DETAIL_PER_MODE static constexpr hierarchy_print value{graph.graph(), nullptr, names.at};
#endif
};

template <class H, class Input>
struct LINEAGE_DETAIL_PER_BINARY described_axis {
  using domain = typename Input::domain;

  static constexpr auto statuses = trimmed<model<typename domain::hierarchy>::size>(domain::keys.statuses);
  static constexpr axis_description value{std::is_same_v<typename domain::hierarchy, H> ? statuses.at : nullptr,
                                          nullptr};
};

#if LINEAGE_DETAIL_RTTI
template <class H, dynamic_input Input>
struct LINEAGE_DETAIL_PER_BINARY described_axis<H, Input> {
  using domain = typename Input::domain;

  static constexpr auto statuses = trimmed<model<H>::size>(domain::keys.statuses);
  static constexpr auto probes =
      detail::probes_for<typename domain::root, void>(static_cast<typename domain::objects*>(nullptr));
  static constexpr axis_description value{statuses.at, probes.at};
};
#endif

/// `Own` is the generic's hierarchy, and `H` is either `Own` or a wider hierarchy.
template <class Own, class H, class Inputs>
struct LINEAGE_DETAIL_PER_BINARY described_hierarchy;

template <class Own, class H, class... Inputs>
struct LINEAGE_DETAIL_PER_BINARY described_hierarchy<Own, H, mp_list<Inputs...>> {
  using print = printed_hierarchy<H>;
  static constexpr auto identities = detail::identities_of<Own, H>(static_cast<typename model<H>::classes*>(nullptr));
  static constexpr axis_description axes[] = {described_axis<H, Inputs>::value...};
  static constexpr hierarchy_description value{print::graph.graph(), print::graph.declared_abstract, print::names.at,
                                               identities.at, axes};
};

}  // namespace lineage::detail
