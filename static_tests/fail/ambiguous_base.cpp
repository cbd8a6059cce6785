// mistake: ambiguous_base
// message: use virtual inheritance
// culprits: duck animal
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct swimmer : animal {};
struct flyer : animal {};
struct duck : swimmer, flyer {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<swimmer, animal>,
                                  class_<flyer, animal>, class_<duck, swimmer, flyer>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; });
