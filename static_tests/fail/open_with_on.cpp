// mistake: not_for_open_generics
// message: cannot use strict, on<...> with auto parameters
// culprits: circle
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add(lineage::on<circle>([](auto&) { return 1; }));
