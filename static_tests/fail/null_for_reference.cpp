// mistake: argument_is_never_null
// message: its argument is no pointer
// culprits: shape
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](std::nullptr_t) { return 1; });
