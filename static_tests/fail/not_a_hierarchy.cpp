// mistake: not_a_hierarchy
// message: a hierarchy is needed here
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<circle, one_shape>([](shape&) { return 0; });

// A use adds no second error.
int use(shape& s) { return g(s); }
