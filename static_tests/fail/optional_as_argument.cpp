// mistake: wrapper_is_not_a_form
// message: does not look inside
// culprits: optional
#include <optional>

#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, int(virtual_<std::optional<box>&>)>([](lineage::anything) { return 0; });
