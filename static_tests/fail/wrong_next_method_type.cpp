// mistake: wrong_next_method_type
// message: next_method parameter has the wrong type
// culprits: void int
#include "../shapes.hpp"

int separate(lineage::next_method<void()> next, circle& c);

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, &separate);
