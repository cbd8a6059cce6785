// mistake: function_does_not_fit
// message: does not fit the signature
// culprits: weigh tanker specializer_not_in_hierarchy
#include "../space.hpp"

namespace space {
struct tanker;
int weigh(tanker&);
}  // namespace space

constexpr auto g = lineage::generic<bodies, weighing>(lineage::methods_in<^^space, "weigh">());
