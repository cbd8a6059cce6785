// mistake: results_do_not_fit
// message: cannot be stored
// culprits: std
#include <lineage/grouped.hpp>
#include <string>
#include <vector>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, std::string(virtual_<shape&>)>([](shape&) { return "x"; });

void use(std::vector<shape*>& calls, std::vector<std::string_view>& results) {
  lineage::call_grouped(g, calls, results);
}
