// mistake: class_not_in_hierarchy
// message: is not declared in the hierarchy
// culprits: stranger
#include "../shapes.hpp"

struct stranger {};

constexpr auto g = lineage::generic<shapes, int(virtual_<stranger&>)>([](stranger&) { return 0; });
