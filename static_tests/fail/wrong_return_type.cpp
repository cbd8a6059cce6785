// mistake: wrong_return_type
// message: wrong return type
// culprits: circle void int
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](circle&) {});

// A use adds no second error.
int use(shape& s) { return g(s); }
