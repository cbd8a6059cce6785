// mistake: unguarded_next
// message: no next method
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::on<shape>([](auto next, auto&) { return next(); }));

// A use adds no second error.
int use(shape& s) { return g(s); }
