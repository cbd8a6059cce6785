// mistake: not_for_open_generics
// message: cannot use strict
// culprits: strict
#include <lineage/open.hpp>

#include "../shapes.hpp"

lineage::open_generic<shapes, one_shape, lineage::strict> g{[](shape&) { return 0; }};

// A use adds no second error.
int use(shape& s) { return g(s); }
