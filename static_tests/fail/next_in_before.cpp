// mistake: next_not_allowed
// message: have no next method
// culprits: circle
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](shape&) { return 0; }, lineage::before([](auto next, circle&) { next(); }));

// A use adds no second error.
int use(shape& s) { return g(s); }
