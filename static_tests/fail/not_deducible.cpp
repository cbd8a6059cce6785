// mistake: not_deducible
// message: without superclasses
// culprits: circle shape
#include "../shapes.hpp"

struct wrong : lineage::hierarchy<lineage::c3, lineage::deduced<shape, class_<circle, shape>>> {};
