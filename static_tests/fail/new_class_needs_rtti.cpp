// mistake: new_class_needs_rtti
// message: told apart by RTTI
// culprits: oval
#include <lineage/open.hpp>

#include "../shapes.hpp"

struct oval : circle {};
struct wider : lineage::hierarchy<lineage::c3, shapes, class_<oval, circle>> {};

lineage::open_generic<shapes, one_shape> g{[](shape&) { return 0; }};
auto const added = g.add<wider>();
