// mistake: wrong_next_arguments
// message: one for each non-dispatched parameter
// culprits: circle
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](auto next, circle& c) { return next(c); });

// A use adds no second error.
int use(shape& s) { return g(s); }
