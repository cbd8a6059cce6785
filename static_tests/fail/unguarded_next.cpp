// mistake: unguarded_next
// message: guard it with if constexpr (next)
// culprits: box
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, one_shape>([](circle&) { return 0; }, [](auto next, box&) { return next() + next(); },
                                        [](auto next, square&) { return next(); });

// A use adds no second error.
int use(shape& s) { return g(s); }
