// mistake: alternative_listed_twice
// message: same alternative twice
// culprits: circle
#include <lineage/variant.hpp>

#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, int(virtual_<std::variant<circle, box, circle>&>)>([](shape&) { return 0; });
