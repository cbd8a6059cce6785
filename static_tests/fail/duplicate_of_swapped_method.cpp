// mistake: duplicate_method
// message: duplicate methods
// culprits: circle box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; },
                                                        lineage::symmetric([](circle&, box&) { return 1; }),
                                                        [](box&, circle&) { return 2; });
