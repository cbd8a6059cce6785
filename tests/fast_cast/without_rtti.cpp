// A cast upwards, or to void*, needs no RTTI.
#include <lineage/fast_cast.hpp>

#include "../support/expect.hpp"
#include "widgets.hpp"

int main() {
  button pressed;
  expect(lineage::fast_cast<listener*>(&pressed) == &pressed, "a pointer to a base");
  expect(&lineage::fast_cast<named&>(pressed) == &pressed, "a reference to a virtual base");
  expect(lineage::fast_cast<void*>(static_cast<listener*>(&pressed)) == &pressed, "the whole object");
  lineage::forget_types();
}
