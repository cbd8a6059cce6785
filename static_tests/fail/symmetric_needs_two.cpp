// mistake: symmetric_needs_two
// message: exactly two dispatched parameters
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::symmetric([](shape&) { return 0; }));
