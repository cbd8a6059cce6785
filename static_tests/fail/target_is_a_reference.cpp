// mistake: target_is_not_a_class
// message: or the &
// culprits: box
#include "../shapes.hpp"

bool is_box(shape const& given) { return lineage::is<shapes, box const&>(given); }
