// mistake: ambiguous_methods
// message: two methods are ambiguous
// culprits: circle box shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes, lineage::strict>(
    [](shape&, shape&) { return 0; }, [](circle&, shape&) { return 1; }, [](shape&, box&) { return 2; });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
