// mistake: unreadable_method
// message: write lineage::anything
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g =
    lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; }, [](circle&, auto const&) { return 1; });
