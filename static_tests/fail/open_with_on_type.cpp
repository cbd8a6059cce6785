// mistake: not_for_open_generics
// message: on_type
// culprits: circle
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape, lineage::partial> g{lineage::on_type<circle>([](auto) { return 1; })};
