// mistake: superclass_listed_twice
// message: lists the same superclass twice
// culprits: circle shape
#include "../shapes.hpp"

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<shape>, class_<circle, shape, shape>> {};
