// What one `add` gives an open generic. Everything that points into the adding library is in here, and goes with it.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/open/same_hierarchy.hpp>
#include <lineage/detail/open/shared_method.hpp>
#include <lineage/detail/source/rtti_search.hpp>

#include <typeinfo>

namespace lineage::detail {

/// What the compiler knows of a hierarchy, for one dispatched parameter.
struct axis_description {
  class_status const* statuses;    // null if this hierarchy does not decide the parameter's classes
  rtti_probe<void> const* probes;  // null unless its classes come from RTTI
};

/// Identifies a class. A class of the generic's own hierarchy is known by its position there, which needs no RTTI.
/// Other classes can be added only with RTTI, and are compared by the rule of same_type.hpp.
struct class_identity {
  int own_position;            // or none
  std::type_info const* type;  // of a wrapper, since the class may be incomplete
  std::size_t size;            // 0 if it is incomplete
  std::size_t alignment;
};

struct hierarchy_description {
  class_graph graph;
  bool const* declared_abstract;
  char const* names;  // one after another
  class_identity const* identities;
  axis_description const* axes;
};

struct added_method {
  int const* row;      // see method.hpp
  int const* targets;  // as in open_method, but numbered by the hierarchy that the method was compiled with
  method_owner method;
};

class open_state;

struct registration {
  open_state* owner = nullptr;                       // null once the generic is gone
  hierarchy_print const* own_hierarchy = nullptr;    // the generic's, as the adding library sees it
  hierarchy_description const* hierarchy = nullptr;  // null unless it brings classes
  std::vector<int> class_ids;                        // the generic's number for each class of that hierarchy
  std::vector<added_method> methods;
};

template <class Vector>
auto element(Vector& values, int index) noexcept -> decltype(auto) {
  return values[static_cast<std::size_t>(index)];
}

template <class Vector>
auto count_of(Vector const& values) noexcept -> int {
  return static_cast<int>(values.size());
}

/// Returns false, so that one statement can write the reason and fail: `return refuse(why << "...")`.
inline auto refuse(message const& /*why*/) noexcept -> bool { return false; }

}  // namespace lineage::detail
