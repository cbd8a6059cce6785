// mistake: conflicting_options
// message: only beside a combination
// culprits: most_specific_last
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape, lineage::combine::most_specific_last>([](shape&) { return 0; });
