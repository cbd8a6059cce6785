// mistake: base_skipped_by_generic
// message: cannot put a new class above
// culprits: owl bird
#include "../zoo.hpp"

struct wider : hierarchy<c3, zoo, deduced<bird>> {};

counter legs{[](animal&) { return 0; }};
auto const added = legs.add<wider>([](bird&) { return 2; });
