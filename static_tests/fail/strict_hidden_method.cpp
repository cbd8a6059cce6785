// mistake: method_never_runs
// message: can never run
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape, lineage::strict>(
    [](shape&) { return 0; }, [](circle&) { return 1; }, lineage::on<box>([](auto&) { return 2; }));

// A use adds no second error.
int use(shape& s) { return g(s); }
