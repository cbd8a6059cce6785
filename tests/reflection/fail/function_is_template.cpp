// mistake: function_is_template
// message: finds a template
// culprits: weigh
#include "../space.hpp"

namespace space {
template <class T>
int weigh(T*);
}

constexpr auto g = lineage::generic<bodies, weighing>(lineage::methods_in<^^space, "weigh">());
