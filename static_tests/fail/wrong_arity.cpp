// mistake: wrong_arity
// message: wrong number of parameters
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; }, [](circle&) { return 1; });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
