// mistake: conflicting_wrappers
// message: never on_same with symmetric
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes, lineage::partial>(
    lineage::symmetric(lineage::on_same<box>([](auto&, auto&) { return 0; })));
