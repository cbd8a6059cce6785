// mistake: unreadable_method
// message: one call operator
// culprits: visitor
#include "../shapes.hpp"

struct visitor {
  int operator()(auto next, circle& /*unused*/) const { return next(); }
  int operator()(box& /*unused*/) const { return 1; }
};

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, visitor{});
