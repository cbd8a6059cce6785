// mistake: results_of_wrong_size
// message: exactly one result for each call
// culprits: 3 2
#include <array>
#include <lineage/grouped.hpp>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; });

void use(std::array<shape*, 3>& calls, std::array<int, 2>& results) { lineage::call_grouped(g, calls, results); }
