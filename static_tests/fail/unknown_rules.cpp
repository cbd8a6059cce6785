// mistake: unknown_rules
// message: names its rules
// culprits: circle
#include "../shapes.hpp"

struct wrong : lineage::hierarchy<class_<circle>, class_<bystander>> {};
