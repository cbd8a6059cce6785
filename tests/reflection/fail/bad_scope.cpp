// mistake: bad_scope
// message: look in a namespace or a complete class
// culprits: int
#include "../space.hpp"

struct wrong : lineage::hierarchy<lineage::c3, lineage::classes_in<^^int, space::body>> {};
