// Open generics before their construction and after their destruction.
#include "../support/space.hpp"
#include "expect.hpp"

using namespace sky;

using counter = lineage::open_generic<space, int(virtual_<body const&>)>;

extern counter constant, late;

namespace {

int one(body const& /*b*/) { return 1; }

struct outermost {
  outermost() {
    expect(raises("before its construction", [] { return late.add([](rock const&) { return 2; }); }), "an early add");
    expect(raises("before its construction", [] { return late(rock()); }), "an early call");
  }

  ~outermost() {
    expect(constant(rock()) == 1, "a call after the last extension");
    expect(raises("after its destruction", [] { return late(rock()); }), "a late call");
  }
} const first;

struct user {
  lineage::extension rocks = constant.add([two = std::make_shared<int>(2)](rock const&) { return *two; });

  ~user() {
    expect(constant(rock()) == 2, "a call while an extension lives");
    lineage::extension const ships = constant.add([](auto next, ship const&) { return next() + 2; });
    expect(constant(ship()) == 3, "an add while an extension lives");
  }
} const second;

}  // namespace

constinit counter constant{[](body const&) { return 1; }};
counter late{&one};

int main() { return constant(rock()) + late(rock()) == 3 ? 0 : 1; }
