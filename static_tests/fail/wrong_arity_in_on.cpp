// mistake: wrong_arity
// message: one class for each virtual_
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; },
                                                        lineage::on<circle>([](auto&, auto&) { return 1; }));
