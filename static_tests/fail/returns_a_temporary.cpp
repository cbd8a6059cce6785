// mistake: wrong_return_type
// message: no temporary for a reference
// culprits: shape int
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int const&(virtual_<shape&>)>([](shape&) { return 0; });
