// mistake: argument_cannot_carry_class
// message: only the classes that it was compiled with
// culprits: crow ref
#include "../zoo.hpp"

struct wider : hierarchy<c3, zoo, deduced<crow>> {};

lineage::open_generic<zoo, int(virtual_<lineage::ref<zoo, animal>>)> legs{[](animal&) { return 0; }};
auto const added = legs.add<wider>([](crow&) { return 2; });
