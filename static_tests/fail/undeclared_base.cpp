// mistake: undeclared_base
// message: without the hierarchy saying so
// culprits: duck bird
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct bird : animal {};
struct duck : bird {};

struct wrong
    : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<bird, animal>, class_<duck, animal>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; }, [](bird&) { return 1; });
