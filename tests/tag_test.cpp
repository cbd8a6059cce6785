// Tags, is, as and ref.
#include <set>
#include <sstream>
#include <unordered_set>

#include "support/animals.hpp"
#include "support/staff.hpp"

using namespace office;
using lineage::as, lineage::is, lineage::tag, lineage::tag_v;

namespace {

struct hidden {};
struct number;
struct values : lineage::hierarchy<lineage::c3, abstract<number>, class_<int, number>, class_<double, number>,
                                   class_<std::string>, class_<hidden>> {};

struct plains;
struct plain {
  int p = 1;
};
struct holder {
  lineage::ref<plains, plain> held;  // before the hierarchy is complete
};
struct fancy : holder, virtual plain {
  int f = 2;
};
struct plains : lineage::hierarchy<lineage::c3, class_<plain>, class_<fancy, plain>> {};

}  // namespace

TEST_CASE("a tag is a value") {
  STATIC_REQUIRE(tag_v<staff, employee>.index() == 0);
  STATIC_REQUIRE(tag_v<staff, project_leader>.index() == 5);
  CHECK(tag<staff>::from_index(4) == tag_v<staff, contractor>);
  CHECK_FALSE(tag<staff>::from_index(6));
  CHECK_FALSE(tag<staff>::from_index(65536));
  CHECK(std::unordered_set{tag_v<staff, manager>, tag_v<staff, manager>, tag_v<staff, employee>}.size() == 2);
  CHECK(*std::set{tag_v<staff, manager>, tag_v<staff, employee>}.begin() == tag_v<staff, employee>);
}

TEST_CASE("names read as they were written") {
  lineage::class_name const name = tag_v<staff, manager>.name();
  CHECK(name == "office::manager");
  CHECK(name != "office::manage");
  CHECK(name == std::string("office::manager"));
  CHECK(std::string(name) == std::string_view(name));
  std::ostringstream out;
  out << tag_v<values, hidden>.name() << ' ' << tag_v<values, std::string>.name();
  CHECK(out.str() == "hidden std::string");
  using pair = std::pair<unsigned long, std::pair<long long, short>>;
  CHECK(tag_v<lineage::hierarchy<lineage::c3, class_<pair>>, pair>.name() ==
        "std::pair<unsigned long, std::pair<long long, short>>");
}

TEST_CASE("bare tags dispatch through on") {
  auto const g = lineage::generic<values, std::string(virtual_<tag<values>>)>(
      [](tag<values> t) { return std::string(t.name()); },
      lineage::on<number>([](auto next, tag<values>) { return "number " + next(); }));
  CHECK(g(tag_v<values, double>) == "number double");
  CHECK(g(tag_v<values, number>) == "number number");
  CHECK(g(tag_v<values, hidden>) == "hidden");
  CHECK(is<values, number>(tag_v<values, int>));
}

TEST_CASE_METHOD(people, "is and as go down and sideways") {
  employee* const leader = &lee;
  CHECK(is<staff, contractor>(*leader));
  CHECK(is<staff, employee>(leader));
  CHECK_FALSE(is<staff, contractor>(max));
  CHECK(as<staff, manager>(leader) == static_cast<manager*>(&lee));
  CHECK(as<staff, contractor>(leader) == static_cast<contractor*>(&lee));
  CHECK(as<staff, programmer>(leader) == nullptr);
  STATIC_REQUIRE(std::is_same_v<decltype(as<staff, manager>(std::declval<employee const*>())), manager const*>);

  employee* const nobody = nullptr;
  CHECK(as<staff, manager>(nobody) == nullptr);
  CHECK_FALSE(is<staff, employee>(nobody));
  CHECK_THROWS_AS(lineage::tag_of<staff>(nobody), lineage::unknown_class);
  CHECK_THROWS_AS((is<staff, employee>(employee())), lineage::unknown_class);

  zoo::duck duck;
  zoo::animal* const animal = &duck;
  CHECK(as<zoo::animals, zoo::swimmer>(animal) == static_cast<zoo::swimmer*>(&duck));
  CHECK(as<zoo::animals, zoo::flyer>(static_cast<zoo::pet*>(&duck)) == static_cast<zoo::flyer*>(&duck));
  CHECK(as<zoo::animals, zoo::bat>(animal) == nullptr);
}

TEST_CASE_METHOD(people, "a ref keeps its tag on the way up") {
  lineage::ref<staff, project_leader> const leader = lee;
  lineage::ref<staff, contractor const> const hired = leader;  // contractor has no tag of its own
  CHECK(hired.tag() == tag_v<staff, project_leader>);
  CHECK(hired->agency == "acme");
  CHECK(as<staff, manager>(hired) == static_cast<manager*>(&lee));
  CHECK(hired == lineage::ref<staff, contractor const>(&lee));
  STATIC_REQUIRE(!std::is_convertible_v<decltype(hired), lineage::ref<staff, contractor>>);
  STATIC_REQUIRE(!std::is_convertible_v<lineage::ref<staff, employee>, lineage::ref<staff, manager>>);
  STATIC_REQUIRE(!std::is_constructible_v<lineage::ref<staff, employee const>, instance<manager>>);

  auto const g = lineage::generic<staff, int(virtual_<lineage::ref<staff, employee>>)>(
      [](employee&) { return 0; },
      [](lineage::ref<staff, manager> m) { return m->reports + static_cast<int>(m.tag().index()); });
  CHECK(g(pat) == 0);
  CHECK(g(static_cast<employee&>(lee)) == 8);

  lineage::ref<staff, employee> const empty;
  CHECK_FALSE(empty);
  CHECK(contains(message_of<lineage::unknown_class>([&] { g(empty); }), "null"));
  CHECK_THROWS_AS(*empty, lineage::unknown_class);
}

TEST_CASE("a ref serves classes with no tag at all") {
  auto const g = lineage::generic<plains, int(virtual_<lineage::ref<plains, plain>>)>(&plain::p, &fancy::f);
  plain simple;
  fancy ornate;
  ornate.held = ornate;
  CHECK(g(simple) == 1);
  CHECK(g(ornate.held) == 2);

  using number_ref = lineage::ref<values, number const>;
  auto const twice = lineage::generic<values, double(virtual_<number_ref>)>(
      lineage::on<number>([](auto n) { return n * 2; }), [](int const& n) { return n * 3; });
  int const three = 3;
  double const half = 0.5;
  CHECK(twice(three) == 9);
  CHECK(twice(half) == 1);
  CHECK_THROWS_AS(twice(number_ref()), lineage::unknown_class);
}
