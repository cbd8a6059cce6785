// mistake: wrong_next_arguments
// message: wrap the method in lineage::recursive
// culprits: shape
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](auto self, shape& s) { return self(s) + self(static_cast<box&>(s)); });
