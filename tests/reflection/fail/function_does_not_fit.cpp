// mistake: function_does_not_fit
// message: does not fit the signature
// culprits: weigh ship wrong_arity
#include "../space.hpp"

namespace space {
int weigh(ship&, int extra);
}

constexpr auto g = lineage::generic<bodies, weighing>(lineage::methods_in<^^space, "weigh">());
