// mistake: duplicate_method
// message: duplicate methods
// culprits: circle box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>(
    [](shape&, shape&) { return 0; }, [](circle&, box&) { return 1; }, [](circle const&, box&) { return 2; });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
