// mistake: result_cannot_wait
// message: a result that can be moved
// culprits: circle
#include <atomic>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, std::atomic<int>(virtual_<shape&>)>(
    [](shape&) { return std::atomic<int>(1); }, lineage::after([](circle&) {}));
