// mistake: inherits_from_itself
// message: a class inherits from itself
// culprits: hen egg
#include "../shapes.hpp"

struct hen;
struct egg;

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<hen, egg>, class_<egg, hen>> {};
