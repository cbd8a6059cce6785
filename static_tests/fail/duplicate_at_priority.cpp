// mistake: duplicate_method
// message: duplicate methods
// culprits: shape
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](shape&) { return 0; }, lineage::at_priority<1>([](shape&) { return 1; }));
