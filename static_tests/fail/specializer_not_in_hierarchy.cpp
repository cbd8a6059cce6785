// mistake: specializer_not_in_hierarchy
// message: specializer is not declared
// culprits: oval
#include "../shapes.hpp"

struct oval : circle {};

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](oval&) { return 1; });

// A use adds no second error.
int use(shape& s) { return g(s); }
