// mistake: undeclared_superclass
// message: a superclass is not declared
// culprits: circle shape
#include "../shapes.hpp"

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<circle, shape>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<circle&>)>([](circle&) { return 0; });

// A use adds no second error.
int use(circle& c) { return g(c); }
