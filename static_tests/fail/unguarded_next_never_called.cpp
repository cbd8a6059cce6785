// mistake: unguarded_next
// message: no next method
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](auto next, shape&) -> int { return next(); });
