// mistake: function_does_not_fit
// message: does not fit the signature
// culprits: weigh ship deleted_or_variadic
#include "../space.hpp"

namespace space {
int weigh(ship&) = delete;
}

constexpr auto g = lineage::generic<bodies, weighing>(lineage::methods_in<^^space, "weigh">());
