// mistake: next_not_allowed
// message: have no next method
// culprits: shape
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, void(virtual_<shape&>), lineage::combine::each>([](auto next, shape&) { next(); });
