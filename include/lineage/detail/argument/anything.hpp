// The specializers that are no classes of the hierarchy.
#pragma once

#include <lineage/detail/hierarchy/model.hpp>

namespace lineage {

/// Takes an argument of any class, as a parameter of a method or an arm, or as a specializer in `on`. In a generic, it
/// ranks after every class.
///
///   [](lineage::anything, lineage::anything) { return false; }
struct anything {
  constexpr anything() noexcept = default;

  template <class T>
  constexpr anything(T const& /*ignored*/) noexcept {}  // NOLINT(google-explicit-constructor)
};

namespace detail {

// In a method's row, a parameter's id is the number of its class, or else one of these.

inline constexpr int not_dispatched_id = -1;
inline constexpr int anything_id = -2;
inline constexpr int null_id = -3;
inline constexpr int faulty_id = -4;

/// The class of a null pointer, in a generic that has a method for one. type_name.hpp spells it `nullptr`.
struct lineage_nullptr {};

using null_pointer = lineage_nullptr;

template <class H, class Specializer>
inline constexpr int specializer_id = class_id<H, Specializer>;

template <class H>
inline constexpr int specializer_id<H, anything> = anything_id;

template <class H>
inline constexpr int specializer_id<H, null_pointer> = null_id;

/// The number by which the algorithms know a specializer. `classes` counts the classes, of which null_pointer is the
/// last if it is present; `anything` comes after them all.
constexpr auto class_number(int id, int classes) -> int {
  return id == anything_id ? classes : id == null_id ? classes - 1 : id;
}

}  // namespace detail
}  // namespace lineage
