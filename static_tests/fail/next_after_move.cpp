// mistake: argument_moved_too_early
// message: takes ownership of a move-only argument
// culprits: circle
#include <memory>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, std::unique_ptr<int>)>(
    [](shape&, std::unique_ptr<int> p) { return *p; }, [](auto next, circle&, std::unique_ptr<int>) { return next(); });
