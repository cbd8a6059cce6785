// mistake: wrong_self_arguments
// message: one argument for each parameter
// culprits: shape
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>(lineage::recursive([](auto self, shape& s) { return self(s, 1); }));
