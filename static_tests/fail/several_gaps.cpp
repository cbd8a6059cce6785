// mistake: no_method_for
// message: no method applies to some concrete classes
// culprits: circle box square
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::before([](shape&) {}));
