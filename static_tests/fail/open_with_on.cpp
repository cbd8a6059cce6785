// mistake: not_for_open_generics
// message: cannot use strict, on, on_same or call_as
// culprits: circle
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add(lineage::on<circle>([](circle&) { return 1; }));
