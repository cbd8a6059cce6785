// mistake: target_is_not_a_class
// message: drop the *
// culprits: box
#include "../shapes.hpp"

box const* as_box(shape const* given) { return lineage::as<shapes, box const*>(given); }
