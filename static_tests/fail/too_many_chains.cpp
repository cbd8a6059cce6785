// mistake: too_many_chains
// message: more than 16384 distinct
// culprits: shape
#include "../shapes.hpp"

using any = virtual_<shape&>;

constexpr auto g = lineage::generic<shapes, int(any, any, any, any, any, any, any, any, any)>(
    lineage::on<shape, shape, shape, shape, shape, shape, shape, shape, shape>([](auto&...) { return 0; }));
