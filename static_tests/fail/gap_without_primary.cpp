// mistake: no_method_for
// message: add a primary method
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::before([](shape&) {}), [](box&) { return 1; });
