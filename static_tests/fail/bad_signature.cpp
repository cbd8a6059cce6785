// mistake: bad_signature
// message: with a virtual_<...> parameter
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(shape&)>([](shape&) { return 0; });

// A use adds no second error.
int use(shape& s) { return g(s); }
