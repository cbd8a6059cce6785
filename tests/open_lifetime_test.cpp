// What a running call of an open generic holds, and what an extension's destructor frees.
#include <lineage/memory.hpp>

#include <functional>
#include <vector>

#include "support/catch.hpp"
#include "support/space.hpp"

using namespace sky;
using lineage::extension, lineage::open_generic;

namespace {

using counter = open_generic<space, int(virtual_<body const&>)>;

struct application {
  counter count{[](body const&) { return 4; }};
};

struct fixed_sum {
  explicit fixed_sum(int given) : value(given) {}
  fixed_sum(fixed_sum&&) = delete;
  int value;
};

struct adding {
  fixed_sum operator()(fixed_sum&& a, fixed_sum&& b) const { return fixed_sum(a.value * 10 + b.value); }
};

struct nebula : body {};
struct dark_nebula : nebula {};

}  // namespace

TEST_CASE("an open generic can be a data member") {
  CHECK(application().count(rock()) == 4);
  STATIC_REQUIRE(!std::is_copy_constructible_v<application>);
}

TEST_CASE("a call holds only the methods that it will still use") {
  auto const ran = std::make_shared<int>(), due = std::make_shared<int>(), unrelated = std::make_shared<int>();
  extension added;
  counter count{[&](body const&) {
    added = {};
    CHECK((ran.use_count() == 1 && due.use_count() == 2 && unrelated.use_count() == 1));
    return 1;
  }};
  added = count.add(lineage::before([ran](rock const&) { ++*ran; }), lineage::after([due](rock const&) { ++*due; }),
                    [unrelated](ship const&) { return 0; });
  CHECK(count(rock()) == 1);
  CHECK((*ran == 1 && *due == 1 && due.use_count() == 1));
}

TEST_CASE("an around method holds all that its next could run again") {
  auto const runs = std::make_shared<int>();
  extension added;
  counter count{[&](body const&) { return added = {}, 1; },
                lineage::around([](auto next, body const&) { return next() + next(); })};
  added = count.add(lineage::before([runs](rock const&) { ++*runs; }));
  CHECK(count(rock()) == 2);
  CHECK((*runs == 2 && runs.use_count() == 1));
}

TEST_CASE("a chain without state runs to its end, whatever its length, although its methods are removed") {
  static std::vector<extension> layers;
  for (int length = 1; length != 8; ++length) {
    counter count{[](body const&) { return 0; }};
    for (int n = 0; n != length; ++n) {
      layers.push_back(count.extend([](auto next, body const&) {
        layers.clear();
        return next() + next() + 1;
      }));
    }
    CHECK(count(rock()) == (1 << length) - 1);
    CHECK(count(rock()) == 0);
  }
}

TEST_CASE("a method may destroy its generic") {
  std::unique_ptr<counter> count;
  // NOLINTNEXTLINE(modernize-make-unique): the first methods need braces
  count.reset(
      new counter{[text = std::string(40, 'x')](auto next, body const&) { return text[39] == 'x' ? next() : 0; },
                  [&](auto next, rock const& r) { return count.reset(), r.craters + next(); }});
  CHECK(message_of<lineage::no_next_method>([&] { return (*count)(rock()); }) == "lineage: no next method for (...)");
}

TEST_CASE("a class number that a change reuses does not mislead the running call") {
  open_generic<space, int(virtual_<body const&>)> count{[](body const&) { return 0; }};
  struct both : comet, tanker {};
  struct with_ice : lineage::hierarchy<lineage::c3, space, abstract<icy>, class_<both, icy, rock, ship>> {};
  struct with_fuel : lineage::hierarchy<lineage::c3, space, deduced<tanker>, class_<both, rock, tanker>> {};
  extension mode;
  mode = count.add<with_ice>([](icy const& i) { return i.frost; }, lineage::before([&](both const& b) {
                               mode = {};
                               mode = count.add<with_fuel>([](tanker const& t) { return t.fuel; });
                               CHECK(count(b) == 5);
                             }));
  CHECK(count(both()) == 4);
}

TEST_CASE("an open fold needs no result that can be moved") {
  open_generic<space, fixed_sum(virtual_<body const&>), lineage::combine::fold<adding>> sum{
      [](body const&) { return fixed_sum(4); }};
  extension const added =
      sum.add<with_comets>([](comet const&) { return fixed_sum(1); }, [](icy const&) { return fixed_sum(2); },
                           [](rock const&) { return fixed_sum(3); });
  CHECK(sum(comet()).value == 1234);
}

#if LINEAGE_DETAIL_VTABLE_KEY
TEST_CASE("declarations that contradict C++ are refused once a method would go wrong") {
  struct skipping : lineage::hierarchy<lineage::c3, space, deduced<dark_nebula>> {};
  struct with_base : lineage::hierarchy<lineage::c3, space, deduced<nebula>> {};
  counter count{[](body const&) { return 0; }, [](ship const&) { return 1; }};
  extension const dark = count.add<skipping>();
  extension const harmless = count.add<with_base>();
  CHECK(contains(
      message_of<lineage::dispatch_error>([&] { return count.add<with_base>([](nebula const&) { return 2; }); }),
      "dark_nebula derives from nebula"));

  struct hidden_ship : lineage::hierarchy<lineage::c3, space, class_<tanker, body>> {};
  CHECK(contains(message_of<lineage::dispatch_error>([&] { return count.add<hidden_ship>(); }),
                 "sky::tanker derives from sky::ship"));
  struct false_ship : lineage::hierarchy<lineage::c3, space, class_<comet, ship>> {};
  CHECK(contains(message_of<lineage::dispatch_error>([&] { return count.add<false_ship>(); }),
                 "take the class sky::comet as sky::ship"));
}
#endif
