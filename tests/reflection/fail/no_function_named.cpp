// mistake: no_function_named
// message: finds no function of that name
// culprits: space wiegh
#include "../space.hpp"

constexpr auto g = lineage::generic<bodies, weighing>(lineage::methods_in<^^space, "wiegh">());
