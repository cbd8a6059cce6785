// mistake: call_does_not_fit
// message: does not fit the signature
// culprits: shape
#include <lineage/grouped.hpp>
#include <vector>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; });

void use(std::vector<shape*>& calls) { lineage::call_grouped(g, calls); }
