// mistake: specializer_not_added
// message: call add<Wider>
// culprits: crow
#include "../zoo.hpp"

struct wider : hierarchy<c3, zoo, deduced<crow>> {};

counter legs{[](animal&) { return 0; }};
auto const added = legs.add([](crow&) { return 2; });
