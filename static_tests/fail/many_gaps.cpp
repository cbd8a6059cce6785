// mistake: no_method_for
// message: no method applies to some concrete classes
// culprits: circle box square and.more
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<shape&>, virtual_<shape&>, virtual_<shape&>)>(
    [](circle&, circle&, circle&) { return 0; });
