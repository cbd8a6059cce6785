// mistake: no_method_for_call_as
// message: finds no primary method
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>(
    [](box&) { return 0; }, [](auto next, circle&) { return lineage::call_as<shape>(next); });
