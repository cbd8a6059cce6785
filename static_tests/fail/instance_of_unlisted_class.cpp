// mistake: class_not_in_hierarchy
// message: is not declared in the hierarchy
// culprits: oval
#include "../shapes.hpp"

struct oval : circle {};

lineage::instance<oval> object;
