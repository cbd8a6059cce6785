// mistake: wrong_run_arguments
// message: one argument for each non-dispatched parameter
// culprits: int
// more lines: 9
#include <lineage/lineage.hpp>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, virtual_<shape&>, int), lineage::partial>(
    lineage::symmetric([](circle&, box&, int n) { return n; }, lineage::mirror([](auto run, int) { return run(); })));
int use(shape& s) { return g(s, s, 1); }
