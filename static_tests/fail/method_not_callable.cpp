// mistake: method_not_callable
// message: cannot be called with some classes
// culprits: shape box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::on<shape>([](circle&) { return 0; }));

// A use adds no second error.
int use(shape& s) { return g(s); }
