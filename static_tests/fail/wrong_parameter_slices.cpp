// mistake: wrong_parameter
// message: has the wrong type
// culprits: circle shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](circle) { return 1; });
