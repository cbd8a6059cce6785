// std::variant, and methods stated with on.
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <memory>
#include <stdexcept>

#include "support/staff.hpp"

using namespace office;
using lineage::on;

namespace {

struct number;

struct fragile {
  fragile() = default;
  fragile(fragile const& /*other*/) { throw std::runtime_error("no copy"); }
  fragile& operator=(fragile const&) = delete;
};

using box = std::unique_ptr<int>;

struct values : lineage::hierarchy<lineage::c3, abstract<number>, class_<int, number>, class_<double, number>,
                                   class_<std::string>, class_<fragile>, class_<box>> {};

using value = std::variant<std::string, double, int>;

}  // namespace

TEST_CASE("on serves a superclass that exists only in the hierarchy") {
  auto const add = lineage::generic<values, value(virtual_<value const&>, virtual_<value const&>), lineage::partial>(
      on<number, number>([](auto const& a, auto const& b) { return a + b; }),
      [](std::string const& a, std::string const& b) { return a + b; });
  CHECK(add(1, 2) == value(3));
  CHECK(add(1, 0.5) == value(1.5));
  CHECK(add("a", "b") == value("ab"));
  CHECK(message_of<lineage::no_applicable_method>([&] { add("a", 1); }) ==
        "lineage: no applicable method for (std::string, int)");
}

TEST_CASE("on is instantiated only for the classes that reach it") {
  auto const negate = lineage::generic<values, value(virtual_<value const&>)>(
      on<anything>([](auto const& a) { return -a; }), [](std::string const& s) { return "not " + s; });
  CHECK(negate(2) == value(-2));
  CHECK(negate("this") == value("not this"));
}

TEST_CASE("a method takes an alternative, a base of one, or the variant") {
  using person = std::variant<programmer, section_head, project_leader>;
  auto const g = lineage::generic<staff, std::string(virtual_<person&>)>(
      [](person const& p) { return std::to_string(p.index()); },
      [](auto next, manager& m) { return std::to_string(++m.reports) + next(); }, &contractor::agency);
  person p;
  CHECK(g(p) == "0");
  CHECK(g(p = section_head()) == "41");
  CHECK(g(p = project_leader()) == "acme");
  CHECK(lineage::is<staff, manager>(p));
  CHECK(lineage::as<staff, manager>(&p) == static_cast<manager*>(std::get_if<project_leader>(&p)));
}

TEST_CASE("an rvalue variant gives up its alternative, but not ahead of a later method") {
  using parcel = std::variant<box, std::string>;
  auto const open = lineage::generic<values, std::string(virtual_<parcel&&>)>(
      [](box b) { return std::to_string(*b); }, [](std::string s) { return s; },
      lineage::around([](auto next, std::string s) { return s.append(" and ") + next(); }));
  CHECK(open(std::make_unique<int>(4)) == "4");
  CHECK(open("a string too long to be stored in place") ==
        "a string too long to be stored in place and a string too long to be stored in place");
}

TEST_CASE("a variant that is valueless, or changes midway, raises") {
  using risky = std::variant<int, fragile>;
  auto const g = lineage::generic<values, int(virtual_<risky&>, risky*)>(
      [](anything, risky*) { return 0; }, lineage::before([](int, risky* same) { same->emplace<fragile>(); }));
  risky v;
  CHECK_THROWS_AS(g(v, &v), lineage::no_next_method);
  CHECK_THROWS(v.emplace<fragile>(fragile()));
  REQUIRE(v.valueless_by_exception());
  CHECK(contains(message_of<lineage::unknown_class>([&] { g(v, &v); }), "no value"));
}

TEST_CASE_METHOD(people, "on hands over objects at their exact classes") {
  auto const name = lineage::generic<staff, one>(
      on<employee>([]<class T>(T&) { return std::string(lineage::tag_v<staff, T>.name()); }),
      on<contractor>([](auto next, auto& leader) { return leader.agency + " " + next(); }));
  CHECK(name(sam) == "office::section_head");
  CHECK(name(lee) == "acme office::project_leader");
}

TEST_CASE("a pointer to a variant is dispatched on by the alternative") {
  auto const describe = lineage::generic<values, int(virtual_<value const*>)>(
      [](int const* n) { return *n; }, [](double const& x) { return static_cast<int>(x); },
      [](value const* whole) { return static_cast<int>(std::get<std::string>(*whole).size()); });
  value const all[] = {7, 2.5, "abc"};
  CHECK((describe(all) == 7 && describe(all + 1) == 2 && describe(all + 2) == 3));
  CHECK(contains(message_of<lineage::unknown_class>([&] { describe(nullptr); }), "null pointer"));
  CHECK((lineage::is<values, number>(all + 1) && !lineage::is<values, number>(static_cast<value*>(nullptr))));

  auto const doubled = lineage::generic<values, int(virtual_<std::unique_ptr<value> const&>)>(
      on<number>([](auto& n) { return static_cast<int>(n *= 2); }), [](value&) { return 0; },
      [](std::nullptr_t) { return -1; });
  CHECK(doubled(std::make_unique<value>(4)) == 8);
  CHECK(doubled(std::make_unique<value>("text")) == 0);
  CHECK(doubled(nullptr) == -1);
}

TEST_CASE("a method that changes the alternative behind a pointer stops the next") {
  auto const g = lineage::generic<values, void(virtual_<value*>)>([](value& whole) { whole = "text"; },
                                                                  lineage::after([](int) { FAIL("it got a string"); }));
  value changing = 1;
  CHECK_THROWS_AS(g(&changing), lineage::no_next_method);
}
