// mistake: no_source_of_tags
// message: has no source of tags
// culprits: animal
#include "../shapes.hpp"

struct wrong;

struct animal {};
struct duck : animal {};

struct wrong : lineage::hierarchy<lineage::c3, class_<bystander>, class_<animal>, class_<duck, animal>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<animal&>)>([](animal&) { return 0; });

// A use adds no second error.
int use(animal& a) { return g(a); }
