// mistake: class_declared_twice
// message: declared twice
// culprits: circle
#include "../shapes.hpp"

struct others : lineage::hierarchy<lineage::c3, class_<circle>> {};
struct wrong : lineage::hierarchy<lineage::c3, shapes, others> {};
