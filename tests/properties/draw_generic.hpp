// Draws generics, as the reference describes them.
#pragma once

#include "reference_culprits.hpp"
#include "subject.hpp"

namespace subject {

using reference::method, reference::role, reference::status;

inline constexpr int max_arity = 3;
inline constexpr int max_methods = 20;  // counting both orders of a symmetric one

inline std::vector<method> draw_methods(dice& chance, int classes, int arity) {
  std::vector<method> methods;
  auto const is_new = [&](method const& m) {
    return std::none_of(methods.begin(), methods.end(),
                        [&](method const& old) { return alike(old, m) && old.layer == m.layer; });
  };
  bool const has_priorities = chance.below(3) == 0;
  bool const only_primaries = chance.below(2) == 0;
  for (int tries = 1 + chance.below(max_methods / 2); tries != 0; --tries) {
    method m{only_primaries || chance.below(2) == 0 ? role::primary : static_cast<role>(chance.below(3)),
             chance.below(3) != 0,
             {},
             -1};
    m.calls_next = m.calls_next && (m.part == role::primary || m.part == role::around);
    for (int k = 0; k != arity; ++k)
      m.specializers.push_back(chance.below(2) == 0 ? chance.below(classes) : chance.below(3) - 1);
    m.same = arity == 2 && m.specializers[0] != -1 && chance.below(10) == 0;
    if (m.same) m.specializers[1] = m.specializers[0];
    if (!methods.empty() && chance.below(4) == 0) {  // Layers would be rare by chance alone.
      m = at(methods, chance.below(static_cast<int>(methods.size())));
      m.twin = -1;
    }
    m.states_priority = has_priorities && chance.below(3) != 0;
    m.priority = m.states_priority ? chance.below(3) - 1 : 0;
    m.layer = chance.below(3);
    if (!is_new(m)) continue;
    methods.push_back(m);
    std::reverse(m.specializers.begin(), m.specializers.end());
    if (arity == 2 && chance.below(3) == 0 && is_new(m)) {
      m.twin = static_cast<int>(methods.size()) - 1;
      methods.back().twin = m.twin + 1;
      methods.push_back(m);
    }
  }
  return methods;
}

/// In a third of the generics, every class is concrete.
inline reference::generic draw_generic(dice& chance, graph const& supers, reference::rules how) {
  int const size = static_cast<int>(supers.size());
  int const arity = 1 + chance.below(size <= 6 ? max_arity : 2);
  reference::generic out{{supers, how}, draw_methods(chance, size, arity), {}, chance.below(2) == 0};
  bool const all_concrete = chance.below(3) == 0;
  for (int k = 0; k != arity; ++k) {
    for (status& each : out.statuses.emplace_back(supers.size()))
      each = all_concrete || chance.below(2) == 0 ? status::concrete : static_cast<status>(chance.below(3));
  }
  return out;
}

/// Calls `test(chance, classes, generic)` for a generic on each consistent hierarchy.
template <class Test>
std::string first_failing_generic(Test test) {
  return first_failure([&](dice& chance, graph const& supers, reference::rules how) -> char const* {
    hierarchy const classes(supers, how, ample_budget);
    if (!classes.consistent()) return nullptr;
    reference::generic drawn = draw_generic(chance, supers, how);
    return test(chance, classes, drawn);
  });
}

}  // namespace subject
