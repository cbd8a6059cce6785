// mistake: argument_moved_too_early
// message: that a later method needs
// culprits: circle
#include <memory>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, std::unique_ptr<int>)>(
    [](shape&, std::unique_ptr<int> p) { return *p; }, lineage::before([](circle&, std::unique_ptr<int>) {}));
