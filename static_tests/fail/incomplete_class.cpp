// mistake: incomplete_class
// message: include its definition first
// culprits: duck
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct duck;

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<duck, animal>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; });
