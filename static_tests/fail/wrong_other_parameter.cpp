// mistake: wrong_parameter
// message: has the wrong type
// culprits: circle double
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, double)>([](shape&, circle&) { return 1; });
