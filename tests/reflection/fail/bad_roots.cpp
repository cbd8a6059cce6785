// mistake: bad_roots
// message: needs one root or more
// culprits: unborn
#include "../space.hpp"

struct unborn;
struct wrong : lineage::hierarchy<lineage::c3, lineage::classes_in<^^space, unborn>> {};
