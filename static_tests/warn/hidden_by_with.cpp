// method: circle|box
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](box&) { return 0; }, [](circle&) { return 1; });
constexpr auto more = g.with(lineage::around([](lineage::anything) { return 2; }));
