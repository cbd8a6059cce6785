// method: circle
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](shape&) { return 0; }, lineage::at_priority<1>([](circle&) { return 1; }));
constexpr auto more = g.extend(lineage::at_priority<0>([](circle&) { return 2; }));
