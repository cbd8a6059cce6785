// mistake: on_same_needs_two
// message: exactly two dispatched parameters
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::on_same<shape>([](auto&) { return 0; }));
