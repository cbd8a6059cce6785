// method: bystander
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](bystander&) { return 1; });
