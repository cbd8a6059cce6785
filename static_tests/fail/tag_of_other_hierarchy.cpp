// mistake: tag_of_other_hierarchy
// message: belongs to another hierarchy
// culprits: others
#include "../shapes.hpp"

struct others : lineage::hierarchy<lineage::c3, class_<circle>> {};

constexpr auto g = lineage::generic<shapes, int(virtual_<lineage::tag<others>>)>([](lineage::anything) { return 0; });
