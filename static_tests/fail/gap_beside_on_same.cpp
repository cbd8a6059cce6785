// mistake: no_method_for
// message: no method applies
// culprits: circle square
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>(lineage::on_same<shape>([](auto&, auto&) { return 0; }));
