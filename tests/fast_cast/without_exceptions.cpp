// Without exceptions, a cast to a reference that fails ends the program through std::terminate, as dynamic_cast does.
#include <lineage/fast_cast.hpp>

#include <exception>

#include "../support/expect.hpp"
#include "widgets.hpp"

int main() {
  button pressed;
  named& object = pressed;
  expect(&lineage::fast_cast<listener&>(object) == &pressed, "a cast that succeeds");
  std::set_terminate([] { std::_Exit(0); });
  lineage::fast_cast<listener&>(*new label);
  expect(false, "a cast that fails does not return");
}
