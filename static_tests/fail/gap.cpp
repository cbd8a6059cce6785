// mistake: no_method_for
// message: no method applies to some concrete classes
// culprits: box circle
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, two_shapes>([](circle&, shape&) { return 0; }, [](box&, box&) { return 1; });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
