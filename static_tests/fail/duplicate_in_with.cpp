// mistake: duplicate_method
// message: duplicate methods
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; });
constexpr auto more = g.with([](circle&) { return 1; }, [](circle&) { return 2; });
