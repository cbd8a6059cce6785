// mistake: method_not_callable
// message: cannot be called with some classes
// culprits: shape circle box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>(lineage::on<shape, shape>([]<class T>(T&, T&) { return 0; }));
