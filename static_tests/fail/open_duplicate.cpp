// mistake: duplicate_method
// message: duplicate methods
// culprits: circle
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add([](circle&) { return 1; }, [](circle const&) { return 2; });
