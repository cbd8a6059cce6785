// mistake: missing_memory_header
// message: include <lineage/memory.hpp>
// culprits: shared_ptr
#include <memory>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<std::shared_ptr<shape> const&>)>([](shape&) { return 0; });
