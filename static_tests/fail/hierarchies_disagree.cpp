// mistake: hierarchies_disagree
// message: declare each of its classes alike
// culprits: wider shape
#include <lineage/open.hpp>

#include "../shapes.hpp"

struct wider : lineage::hierarchy<lineage::c3, class_<shape>> {};

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add<wider>();
