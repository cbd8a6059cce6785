// mistake: ambiguous_methods
// message: two methods are ambiguous
// culprits: duck swimmer animal
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct swimmer {};
struct duck : swimmer, animal {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, mixin<swimmer>,
                                  class_<duck, swimmer, animal>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>), lineage::strict>([](animal&) { return 0; },
                                                                                    [](swimmer&) { return 1; });
