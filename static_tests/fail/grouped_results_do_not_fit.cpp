// mistake: results_do_not_fit
// message: cannot be stored
// culprits: int circle
#include <lineage/grouped.hpp>
#include <vector>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; });

void use(std::vector<shape*>& calls, std::vector<circle*>& results) { lineage::call_grouped(g, calls, results); }
