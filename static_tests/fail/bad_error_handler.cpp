// mistake: bad_error_handler
// message: handler cannot be called
// culprits: circle
#include "../shapes.hpp"

void handler(circle& c);

constexpr auto g = lineage::generic<shapes, one_shape, lineage::on_error<&handler>>([](shape&) { return 0; });
