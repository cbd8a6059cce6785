// Writes a program as text.
#pragma once

#include <string>

#include "hierarchy.hpp"

// `tight` says that the parent's operator would capture part of a sum or difference.
inline constexpr auto print = lineage::generic<syntax, std::string(virtual_<node const&>, bool)>(
    [](literal const& n, bool) { return std::to_string(n.value); },
    [](variable const& n, bool) { return std::string(1, n.name); }, recursive([](auto self, binary const& n, bool) {
      return self(*n.left, n.kind == node_kind::product) + ' ' + static_cast<char>(n.kind) + ' ' +
             self(*n.right, n.kind != node_kind::sum);
    }),
    on<additive>([](auto next, binary const&, bool tight) { return tight ? '(' + next() + ')' : next(); }),
    recursive([](auto self, assignment const& n, bool) { return n.name + (" = " + self(*n.value, false)) + ';'; }),
    recursive([](auto self, loop const& n, bool) {
      return "while (" + self(*n.condition, false) + ") " + self(*n.body, false);
    }),
    recursive([](auto self, block const& n, bool) {
      std::string text = "{ ";
      for (statement_ptr const& part : n.parts) text += self(*part, false) + ' ';
      return text + '}';
    }));
