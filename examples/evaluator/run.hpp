// Runs a program.
#pragma once

#include <map>

#include "hierarchy.hpp"

using memory = std::map<char, int>;

inline constexpr auto evaluate = lineage::generic<syntax, int(virtual_<expression const&>, memory&)>(
    [](literal const& n, auto&&...) { return n.value; }, [](variable const& n, memory& m) { return m[n.name]; },
    recursive(on<sum>([](auto self, binary const& n, memory& m) { return self(*n.left, m) + self(*n.right, m); })),
    recursive(
        on<difference>([](auto self, binary const& n, memory& m) { return self(*n.left, m) - self(*n.right, m); })),
    recursive(on<product>([](auto self, binary const& n, memory& m) { return self(*n.left, m) * self(*n.right, m); })));

inline constexpr auto run = lineage::generic<syntax, void(virtual_<statement const&>, memory&)>(
    [](assignment const& n, memory& m) { m[n.name] = evaluate(*n.value, m); },
    recursive([](auto self, loop const& n, memory& m) {
      while (evaluate(*n.condition, m) != 0) self(*n.body, m);
    }),
    recursive([](auto self, block const& n, memory& m) {
      for (statement_ptr const& part : n.parts) self(*part, m);
    }));
