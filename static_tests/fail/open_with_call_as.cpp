// mistake: not_for_open_generics
// message: or call_as
// culprits: animal
// more lines: 10
#include "../zoo.hpp"

counter legs{[](animal&) { return 0; }};
auto const added = legs.add([](auto next, owl&) { return lineage::call_as<animal>(next); });
