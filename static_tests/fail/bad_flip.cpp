// mistake: bad_flip
// message: must take the result and return one
// culprits: int
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>(
    [](shape&, shape&) { return 0; }, lineage::symmetric([](circle&, box&) { return 1; }, [](circle) { return 1; }));
