// mistake: unreadable_method
// message: one plain parameter for each in the signature
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; },
                                                        [](auto next, circle&, box&, int) { return next(); });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
