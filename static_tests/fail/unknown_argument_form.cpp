// mistake: unknown_argument_form
// message: does not know this form
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape>)>([](shape&) { return 0; });
