// mistake: bad_call_as
// message: a superclass of the method's specializer
// culprits: circle box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; },
                                                       [](auto next, circle&) { return lineage::call_as<box>(next); });

// A use adds no second error.
int use(shape& s) { return g(s); }
