// mistake: inaccessible_base
// message: derive from it publicly
// culprits: duck swimmer
#include "../shapes.hpp"

struct wrong;

struct animal : lineage::tagged<wrong> {};
struct swimmer {};
struct duck : animal, private swimmer {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, mixin<swimmer>,
                                  class_<duck, swimmer, animal>> {};

constexpr auto g =
    lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; }, [](swimmer&) { return 1; });
