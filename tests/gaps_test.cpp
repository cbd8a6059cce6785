// gaps_of, for ordinary and open generics.
#include <lineage/inspect.hpp>

#include "support/catch.hpp"
#include "support/space.hpp"

using namespace sky;

TEST_CASE("gaps_of has a line for each combination of concrete classes without a primary method") {
  constexpr auto g = lineage::generic<with_tankers, meeting, lineage::partial>(
      [](rock const&, body const&) { return ""; }, lineage::on_same<ship>([](auto&, auto&) { return ""; }),
      lineage::before([](body const&, body const&) {}));
  CHECK(lineage::gaps_of(g) ==
        "no method for (sky::tanker, sky::rock)\n"
        "no method for (sky::tanker, sky::ship)\n"
        "no method for (sky::ship, sky::tanker)\n"
        "no method for (sky::ship, sky::rock)\n");
  CHECK(lineage::gaps_of(g.with([](ship const&, body const&) { return ""; })).empty());
}

TEST_CASE("the gaps of an open generic follow its extensions") {
  lineage::open_generic<space, int(virtual_<body const&>), lineage::partial> g;
  CHECK(lineage::gaps_of(g) == "no method for (sky::rock)\nno method for (sky::ship)\n");
  auto rocks = g.add<with_tankers>([](rock const&) { return 1; });
  CHECK(lineage::gaps_of(g) == "no method for (sky::ship)\nno method for (sky::tanker)\n");
  auto const ships = g.add([](ship const&) { return 2; });
  CHECK(lineage::gaps_of(g).empty());
  rocks = {};
  CHECK(lineage::gaps_of(g) == "no method for (sky::rock)\n");
}
