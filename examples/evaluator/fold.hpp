// A constant folder, which replaces nodes in their slots.
#pragma once

#include "run.hpp"

inline constexpr auto fold = lineage::generic<syntax, void(virtual_<expression_ptr&>)>(
    [](expression&) {}, recursive(on<binary>([](auto self, expression_ptr& slot) {
      auto& n = static_cast<binary&>(*slot);
      self(n.left), self(n.right);
      if (memory none; lineage::is<syntax, literal>(*n.left) && lineage::is<syntax, literal>(*n.right))
        slot = std::make_unique<literal>(evaluate(n, none));
    })));

inline constexpr auto fold_in = lineage::generic<syntax, void(virtual_<statement&>)>(
    [](assignment& n) { fold(n.value); }, recursive([](auto self, loop& n) { fold(n.condition), self(*n.body); }),
    recursive([](auto self, block& n) {
      for (statement_ptr const& part : n.parts) self(*part);
    }));
