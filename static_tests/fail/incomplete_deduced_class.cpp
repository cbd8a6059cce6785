// mistake: incomplete_deduced_class
// message: define it before the hierarchy
// culprits: oval
#include "../shapes.hpp"

struct oval;
struct wrong : lineage::hierarchy<lineage::c3, lineage::deduced<shape, oval>> {};
