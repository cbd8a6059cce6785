// mistake: unreadable_method
// message: must not be final
// culprits: visitor
#include "../shapes.hpp"

struct visitor final {
  int operator()(circle& /*unused*/, auto&&... /*rest*/) const { return 1; }
};

constexpr auto g =
    lineage::generic<shapes, int(lineage::virtual_<shape&>, int)>([](shape&, int) { return 0; }, visitor{});
