// mistake: abstract_class_has_no_instances
// message: has no instances of its own
// culprits: shape
#include "../shapes.hpp"

void use() { lineage::instance<shape> const object; }
