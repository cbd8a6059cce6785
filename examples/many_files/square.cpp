#include "shapes.hpp"

namespace {

struct with_square : lineage::hierarchy<lineage::c3, shapes, lineage::class_<square, shape>> {};

lineage::extension const added = area.add<with_square>([](square const& s) { return s.side * s.side; });

}  // namespace
