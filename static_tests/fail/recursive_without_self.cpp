// mistake: recursive_needs_self
// message: must take auto self first
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::recursive([](shape&) { return 0; }));
