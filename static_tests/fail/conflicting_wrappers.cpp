// mistake: conflicting_wrappers
// message: wrapped in ways that conflict
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](shape&) { return 0; }, lineage::before(lineage::after([](circle&) {})));
