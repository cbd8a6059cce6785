// method: shape, circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>(
    [](circle&, shape&) { return 0; }, [](box&, shape&) { return 1; }, [](shape&, circle&) { return 2; });
