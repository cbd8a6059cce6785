// mistake: cast_needs_pointer
// message: pass the object's address
// culprits: shape
#include "../shapes.hpp"

box const& as_box(shape const& given) { return lineage::as<shapes, box>(given); }
