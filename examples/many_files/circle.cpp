#include "shapes.hpp"

namespace {

struct with_circle : lineage::hierarchy<lineage::c3, shapes, lineage::class_<circle, shape>> {};

lineage::extension const added = area.add<with_circle>([](circle const& c) { return 3 * c.radius * c.radius; });

}  // namespace
