// A base walk, a pass derived from it, and a pass derived from that.
#pragma once

#include <set>

#include "hierarchy.hpp"

template <class State>
constexpr auto walk = lineage::generic<syntax, void(virtual_<node const&>, State&)>(
    [](node const&, State&) {},
    recursive([](auto self, binary const& n, State& s) { self(*n.left, s), self(*n.right, s); }),
    recursive([](auto self, assignment const& n, State& s) { self(*n.value, s); }),
    recursive([](auto self, loop const& n, State& s) { self(*n.condition, s), self(*n.body, s); }),
    recursive([](auto self, block const& n, State& s) {
      for (statement_ptr const& part : n.parts) self(*part, s);
    }));

struct usage {
  std::set<char> assigned;
  std::set<char> inputs;   // read before they are assigned
  std::set<char> updated;  // assigned again
};

// Here next() is the walk's own case, so the value is read before the name is assigned.
constexpr auto find_inputs =
    walk<usage>.extend([](auto next, assignment const& n, usage& u) { next(), u.assigned.insert(n.name); },
                       [](variable const& n, usage& u) {
                         if (!u.assigned.contains(n.name)) u.inputs.insert(n.name);
                       });

// Here it is the case of find_inputs.
constexpr auto find_updates = find_inputs.extend([](auto next, assignment const& n, usage& u) {
  if (u.assigned.contains(n.name)) u.updated.insert(n.name);
  next();
});
