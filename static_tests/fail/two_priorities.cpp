// mistake: conflicting_wrappers
// message: wrapped in ways that conflict
// culprits: torn
#include "../shapes.hpp"

struct torn {
  int operator()(shape&) const { return 0; }
};

constexpr auto g = lineage::generic<shapes, one_shape>(lineage::at_priority<1>(lineage::at_priority<2>(torn{})));
