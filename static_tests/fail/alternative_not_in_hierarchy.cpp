// mistake: class_not_in_hierarchy
// message: is not declared in the hierarchy
// culprits: double
#include <lineage/variant.hpp>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<std::variant<circle, double>&>)>([](shape&) { return 0; });
