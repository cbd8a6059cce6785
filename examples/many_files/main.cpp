// Checks at start-up that the other files have left no class without a method.
#include <iostream>
#include <lineage/inspect.hpp>

#include "shapes.hpp"

namespace {

// gaps_of sees only the classes that some file has added. This list forgets hexagon.
struct expected : lineage::hierarchy<lineage::c3, shapes, lineage::deduced<circle, square, triangle>> {};

}  // namespace

int main() {
  lineage::extension const classes = area.add<expected>();
  std::cout << lineage::gaps_of(area);
  std::cout << area(circle()) << ' ' << area(square()) << '\n';
  std::cout << "a hexagon has " << (area.applies_to(hexagon()) ? "a method" : "no method") << '\n';
}
