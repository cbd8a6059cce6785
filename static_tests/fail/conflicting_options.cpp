// mistake: conflicting_options
// message: options that conflict
// culprits: left_to_right right_to_left
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape, lineage::left_to_right, lineage::right_to_left>([](shape&) { return 0; });
