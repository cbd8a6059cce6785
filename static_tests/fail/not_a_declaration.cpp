// mistake: not_a_declaration
// message: lists only declarations
// culprits: circle
#include "../shapes.hpp"

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, circle> {};
