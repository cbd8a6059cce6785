#undef NDEBUG
#include "two_units.hpp"

int main() {
  report const here = try_dive();
  report const there = try_dive_with_ndebug();
  return here.generic == there.generic && here.result == 14 && there.result == 14 && here.checked && there.checked ? 0
                                                                                                                   : 1;
}
