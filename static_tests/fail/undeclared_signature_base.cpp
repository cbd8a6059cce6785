// mistake: undeclared_base
// message: without the hierarchy saying so
// culprits: duck animal
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct duck : animal {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<duck>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; });
