// mistake: parameter_needs_exact_class
// message: does not get exact classes
// culprits: square box
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add(lineage::on<box>([](square&) { return 1; }));
