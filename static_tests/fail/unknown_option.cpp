// mistake: unknown_option
// message: unknown option
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape, circle>([](shape&) { return 0; });
