#undef NDEBUG
#include "two_units.hpp"

int main() {
  report const here = try_dive();
  report const there = try_dive_with_ndebug();
  bool const shared = here.generic == there.generic && here.ticket == 1 && there.ticket == 2;
  return shared && here.result == 14 && there.result == 14 && here.checked && there.checked ? 0 : 1;
}
