// mistake: class_declared_twice
// message: a class is declared twice
// culprits: circle
#include "../shapes.hpp"

struct wrong
    : lineage::hierarchy<lineage::c3, class_<bystander>, class_<circle>, boost::mp11::mp_list<abstract<circle>>> {};
