// mistake: wrong_return_type
// message: wrong return type
// culprits: shape int
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::on<shape>([](auto& s) { return &s; }));

// A use adds no second error.
int use(shape& s) { return g(s); }
