// mistake: class_not_in_hierarchy
// message: is not declared in the hierarchy
// culprits: stranger
#include <lineage/inspect.hpp>

#include "../shapes.hpp"

struct stranger;

auto const names = lineage::precedence_of<shapes, stranger>();
