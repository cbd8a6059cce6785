// mistake: not_a_base
// message: not a C++ base
// culprits: robot animal
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct robot {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<robot, animal>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; });
