// mistake: missing_variant_header
// message: include <lineage/variant.hpp>
// culprits: variant
#include <variant>

#include "../shapes.hpp"

bool use(std::variant<circle, box> const& v) { return lineage::is<shapes, box>(v); }
