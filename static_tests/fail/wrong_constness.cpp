// mistake: wrong_constness
// message: drops const
// culprits: circle shape
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, int(virtual_<shape const&>)>([](shape const&) { return 0; }, [](circle&) { return 1; });

// A use adds no second error.
int use(shape& s) { return g(s); }
