// mistake: combination_does_not_fit
// message: does not fit the result type
// culprits: all int
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape, lineage::combine::all>([](shape&) { return 0; });
