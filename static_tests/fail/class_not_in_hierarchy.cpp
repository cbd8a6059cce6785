// mistake: class_not_in_hierarchy
// message: is not declared in the hierarchy
// culprits: stranger
#include "../shapes.hpp"

struct stranger;

using list = lineage::cpl_t<shapes, stranger>;
