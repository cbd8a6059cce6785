// What one `add` gives an open generic. Everything that points into the adding library is in here, and goes with it.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/source/rtti_search.hpp>

#include <memory>
#include <typeinfo>
#include <vector>

namespace lineage::detail {

/// The code of a method, as a pointer of any type. The generic knows the real one.
using erased_code = void (*)();

struct open_method;

/// A chain is an array of these, ended by a null method.
struct open_link {
  open_method const* method;
};

/// One order of one method.
struct open_method {
  erased_code enter;     // starts a call
  erased_code resume;    // continues one
  void const* state;     // the store of its bundle
  int const* class_ids;  // the generic's number for each class of the hierarchy that it was compiled with
  open_link alone[2];    // the chain of this method only
};

/// An rtti_probe whose Root only the generic knows.
struct erased_probe {
  std::type_info const* type;
  rtti_match (*match_erased)(void const*) noexcept;
  bool can_match;

  template <class Root>
  [[nodiscard]] auto match(Root const& object) const noexcept -> rtti_match {
    return match_erased(LINEAGE_DETAIL_ADDRESS_OF(object));
  }
};

/// What the compiler knows of a hierarchy, for one dispatched parameter.
struct axis_description {
  class_status const* statuses;  // null if this hierarchy has no say in the parameter
  erased_probe const* probes;    // null unless its classes come from RTTI
};

struct hierarchy_description {
  class_graph graph;
  bool const* declared_abstract;
  char const* names;                        // one after another
  std::type_info const* const* identities;  // null without RTTI
  axis_description const* axes;
};

struct method_description {
  int const* row;  // see method.hpp
  erased_code enter;
  erased_code resume;
  erased_code enter_swapped;
  erased_code resume_swapped;
};

class open_state;

struct registration {
  open_state* owner = nullptr;  // null once the generic is gone
  hierarchy_description const* hierarchy = nullptr;
  std::vector<method_description> descriptions;
  void const* state = nullptr;
  void (*destroy_state)(void const*) noexcept = nullptr;

  std::vector<int> class_ids;
  std::vector<open_method> methods;
  std::unique_ptr<registration> next_retired;

  registration() = default;
  registration(registration const&) = delete;
  auto operator=(registration const&) -> registration& = delete;

  ~registration() {
    if (destroy_state != nullptr) destroy_state(state);
  }
};

template <class Vector>
auto element(Vector& values, int index) noexcept -> decltype(auto) {
  return values[static_cast<std::size_t>(index)];
}

template <class Vector>
auto count_of(Vector const& values) noexcept -> int {
  return static_cast<int>(values.size());
}

}  // namespace lineage::detail
