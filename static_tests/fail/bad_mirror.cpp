// mistake: bad_mirror
// message: must take auto run and the non-dispatched arguments
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, virtual_<shape&>, int), lineage::partial>(
    lineage::symmetric([](circle&, box&, int n) { return n; }, lineage::mirror([](auto run) { return run(1); })));
