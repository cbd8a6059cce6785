// mistake: bad_call_as
// message: not all of them its own
// culprits: circle
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(
    [](shape&) { return 0; }, [](auto next, circle&) { return lineage::call_as<circle>(next); });
