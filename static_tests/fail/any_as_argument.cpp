// mistake: wrapper_is_not_a_form
// message: does not look inside
// culprits: any
#include <any>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<std::any const&>)>([](lineage::anything) { return 0; });
