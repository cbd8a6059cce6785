// mistake: no_method_for
// message: no method applies
// culprits: box
#include <lineage/open.hpp>

#include "../shapes.hpp"

constinit lineage::open_generic<shapes, one_shape> g{[](circle&) { return 0; }};
