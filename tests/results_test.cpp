// What a method or an arm returns becomes the result as it would in a return statement.
#include <lineage/match.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include "support/catch.hpp"

using lineage::virtual_;

namespace {

struct shape {
  virtual ~shape() = default;
};

struct circle : shape {};
struct box : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle, box>> {};

// A cast from an int takes the explicit constructor.
struct length {
  int millimetres;

  length(double metres) : millimetres(static_cast<int>(1000 * metres)) {}  // NOLINT(google-explicit-constructor)
  explicit length(int exactly) : millimetres(exactly) {}
};

// A cast to an int takes the explicit conversion.
struct reading {
  operator double() const { return 2; }  // NOLINT(google-explicit-constructor)
  explicit operator int() const { return -1; }
};

struct adds_to_metres {
  int operator()(length a, length b) const { return (a.millimetres + b.millimetres) / 1000; }
};

circle const wheel;
box const crate;
shape const& some_shape = wheel;

constexpr auto two = [](shape const&) { return 2; };
constexpr auto gauge = [](shape const&) { return reading(); };

}  // namespace

TEST_CASE("an arm's result is converted implicitly") {
  auto const yes = [](shape const&) { return true; };
  CHECK(lineage::match<length>(some_shape)(two).millimetres == 2000);
  CHECK(lineage::match<length>(some_shape)(lineage::when(yes, two), two).millimetres == 2000);
  CHECK(lineage::match<length>(some_shape)(+two).millimetres == 2000);
  CHECK(lineage::match<length>(std::variant<int, char>(2))([](auto) { return 2; }).millimetres == 2000);
  CHECK(lineage::try_match<length>(some_shape)(two).value_or(0.0).millimetres == 2000);
  CHECK(lineage::match<int>(some_shape)(gauge) == 2);
  CHECK(lineage::try_match<int>(some_shape)(gauge) == 2);
}

TEST_CASE("a method's result is converted implicitly") {
  using measure = length(virtual_<shape const&>);
  auto const longer = [](auto next, circle const&) { return next().millimetres / 1000 + 1; };
  CHECK(lineage::generic<shapes, measure>(two)(wheel).millimetres == 2000);
  CHECK(lineage::generic<shapes, measure>(two, longer)(wheel).millimetres == 3000);
  CHECK(lineage::open_generic<shapes, measure>{two}(wheel).millimetres == 2000);
  CHECK(lineage::generic<shapes, int(virtual_<shape const&>)>(gauge)(wheel) == 2);
}

TEST_CASE("the result of a fold, a flip or a mirror is converted implicitly") {
  using measure = length(virtual_<shape const&>);
  using sum = lineage::combine::fold<adds_to_metres>;
  auto const one = [](circle const&) { return 1; };
  CHECK(lineage::generic<shapes, measure, sum>(two, one)(wheel).millimetres == 3000);
  CHECK(lineage::open_generic<shapes, measure, sum>{two, one}(wheel).millimetres == 3000);

  using distance = length(virtual_<shape const&>, virtual_<shape const&>);
  auto const apart = [](circle const&, box const&) { return 0.5; };
  auto const flipped =
      lineage::generic<shapes, distance, lineage::partial>(lineage::symmetric(apart, [](length) { return 4; }));
  auto const mirrored = lineage::generic<shapes, distance, lineage::partial>(
      lineage::symmetric(apart, lineage::mirror([](auto) { return 5; })));
  CHECK(flipped(crate, wheel).millimetres == 4000);
  CHECK(mirrored(crate, wheel).millimetres == 5000);
}
