// mistake: cannot_take_ownership
// message: cannot take over this pointer
// culprits: circle shape
#include <lineage/memory.hpp>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<std::unique_ptr<shape> const&>)>(
    [](shape&) { return 0; }, [](std::unique_ptr<circle>) { return 1; });
