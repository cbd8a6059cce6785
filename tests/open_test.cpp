// Open generics within one program. programs/ has plug-ins, threads, start-up order and failed allocations.
#include <lineage/inspect.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <functional>
#include <optional>

#include "support/space.hpp"
#include "support/staff.hpp"

using namespace sky;
using lineage::extension, lineage::open_generic;

namespace {

using naming = std::string(virtual_<body const&>);

constexpr auto bounce = [](body const&, body const&) { return "bounce"; };

template <int N>
struct numbered : rock {};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::c3, space, class_<numbered<Is>, rock>...>;

using forty_one = std::make_integer_sequence<int, 41>;
struct crowded : decltype(declare(forty_one{})){};

template <int N>
struct on_triple {
  int operator()(numbered<N> const& /*a*/, numbered<N> const& /*b*/, numbered<N> const& /*c*/) const { return N; }
};

template <class Generic, int... Is>
extension add_triples(Generic& g, std::integer_sequence<int, Is...> /*numbers*/) {
  return g.template add<crowded>(on_triple<Is>{}...);
}

}  // namespace

TEST_CASE("an open generic works before anything is added") {
  static constinit open_generic<space, naming> name{
      [](body const&) { return "body"; }, [](auto next, rock const&) { return next ? "rock " + next() : "alone"; }};
  CHECK(name(rock()) == "rock body");
  CHECK(name(comet()) == "rock body");
  CHECK(name.applies_to(ship()));
  CHECK(contains(lineage::explain(name, rock()), "1. primary (sky::rock), takes next\n  2. primary (sky::body)"));
}

TEST_CASE("a method replaces an older one for as long as it stays") {
  open_generic<space, naming> name{[](body const&) { return "first"; }};
  std::optional<extension> second = name.add([](body const&) { return "second"; });
  extension third = name.add([text = std::string("third")](body const&) { return text; });
  CHECK(name(rock()) == "third");
  second.reset();
  CHECK(name(rock()) == "third");
  extension moved = std::move(third);
  CHECK(name(rock()) == "third");
  moved = {};
  CHECK(name(rock()) == "first");
}

TEST_CASE("classes from two extensions meet by the precedence rules") {
  open_generic<space, meeting> meet{bounce};
  extension const comets = meet.add<with_comets>(lineage::symmetric(
      [](auto next, icy const& i, ship const& s) { return "melt" + std::to_string(i.frost + s.crew) + " " + next(); }));
  std::optional<extension> tankers = meet.add<with_tankers>([](auto next, rock const& r, tanker const& t) {
    return "spill" + std::to_string(r.craters + t.fuel) + " " + next();
  });
  CHECK(meet(comet(), tanker()) == "melt7 spill7 bounce");
  CHECK(meet(tanker(), comet()) == "melt7 bounce");
  CHECK(contains(lineage::explain(meet, comet(), tanker()), "in argument 1, sky::icy precedes sky::rock"));
  CHECK(contains(lineage::table_of(meet), "sky::tanker"));

  tankers.reset();
  CHECK(meet(comet(), tanker()) == "melt7 bounce");
  CHECK_FALSE(contains(lineage::table_of(meet), "sky::tanker"));
}

TEST_CASE("qualifiers, combinations, mirrors and self are those of a closed generic") {
  std::string log;
  open_generic<space, int(virtual_<body const&>, int)> count{
      lineage::recursive([](auto self, body const&, int n) { return n == 0 ? 0 : self(comet(), n - 1) + 1; })};
  CHECK(count(ship(), 3) == 3);
  extension const wrapped = count.add<with_comets>(
      lineage::before([&](icy const&, int) { log += "("; }), lineage::after([&](rock const&, int) { log += ")"; }),
      lineage::around(
          [](lineage::next_method<int(int)> next, comet const&, int n) { return n == 2 ? 10 * next(1) : next(); }));
  CHECK(count(ship(), 3) == 11);
  CHECK(log == "(())");

  open_generic<space, naming, lineage::combine::fold<std::plus<>>> roles{[](body const&) { return "b"; }};
  extension const more = roles.add<with_comets>([](icy const&) { return "i"; }, [](rock const&) { return "r"; },
                                                [](rock const&) { return "R"; });
  CHECK(roles(comet()) == "irRb");
  CHECK(roles(ship()) == "b");

  open_generic<space, int(virtual_<body const&>, virtual_<body const&>, int), lineage::partial> push{};
  extension const mirrored = push.add(lineage::symmetric([](rock const&, ship const&, int n) { return n + 1; },
                                                         lineage::mirror([](auto run, int n) { return -run(-n); })));
  CHECK(push(rock(), ship(), 5) == 6);
  CHECK(push(ship(), rock(), 5) == 4);
  CHECK_FALSE(push.applies_to(ship(), ship()));
}

TEST_CASE_METHOD(office::people, "every source of tags and form of argument serves") {
  using namespace office;
  using person = std::variant<programmer, project_leader>;
  open_generic<staff,
               std::string(virtual_<employee*>, virtual_<person const&>, virtual_<lineage::ref<staff, employee>>),
               lineage::partial>
      g{};
  extension const added =
      g.add([](contractor* c, manager const& m,
               lineage::ref<staff, manager> r) { return c->agency + std::to_string(m.reports + r->reports); },
            [](std::nullptr_t, anything, anything) { return "null"; });
  CHECK(g(&lee, project_leader(), sam) == "acme6");
  CHECK(g(nullptr, programmer(), sam) == "null");
  CHECK(message_of<lineage::no_applicable_method>([&] { g(&pat, programmer(), sam); }) ==
        "lineage: no applicable method for (office::programmer, office::programmer, office::section_head)");
  employee untagged;
  CHECK_THROWS_AS(g(&untagged, programmer(), sam), lineage::unknown_class);

  open_generic<space, int(virtual_<std::unique_ptr<body>>)> take{[](body&) { return 0; }};
  CHECK_THROWS_AS(take(nullptr), lineage::unknown_class);
  extension const owning = take.add<with_tankers>([](std::unique_ptr<tanker> t) { return t->fuel; });
  CHECK(take(std::make_unique<tanker>()) == 5);
  CHECK_THROWS_AS(take(nullptr), lineage::unknown_class);
}

TEST_CASE("an add that would leave a gap is refused, and changes nothing") {
  struct nebula : body {};
  struct with_nebulas : lineage::hierarchy<lineage::c3, space, deduced<nebula>> {};
  open_generic<space, naming> name{[](rock const&) { return "rock"; }, [](ship const&) { return "ship"; }};
  std::string const why =
      message_of<lineage::dispatch_error>([&] { return name.add<with_nebulas>([](rock const&) { return "new"; }); });
  CHECK(contains(why, "would leave no method for ("));
  CHECK(contains(why, "nebula)"));
  CHECK(name(rock()) == "rock");

  std::optional<extension> fallback = name.add([](body const&) { return "body"; });
  extension const relying = name.add<with_nebulas>();
  CHECK(name(nebula()) == "body");
  fallback.reset();
  CHECK_THROWS_AS(name(nebula()), lineage::no_applicable_method);
  CHECK_NOTHROW(name.add<with_comets>());
}

TEST_CASE("replacing one order of a symmetric method cannot open a gap") {
  open_generic<space, meeting> meet{[](rock const&, rock const&) { return "rocks"; },
                                    [](ship const&, ship const&) { return "ships"; },
                                    lineage::symmetric([](rock const&, ship const&) { return "crash"; })};
  CHECK(contains(
      message_of<lineage::dispatch_error>([&] { return meet.add([](rock const&, ship const&) { return "miss"; }); }),
      "(sky::ship, sky::rock)"));
  CHECK(meet(ship(), rock()) == "crash");
}

TEST_CASE("two extensions must agree about a class") {
  struct otherwise : lineage::hierarchy<lineage::c3, space, abstract<icy>, class_<comet, rock, icy>> {};
  open_generic<space, meeting> meet{bounce};
  std::optional<extension> first = meet.add<with_comets>();
  CHECK(contains(message_of<lineage::dispatch_error>([&] { return meet.add<otherwise>(); }),
                 "the class sky::comet differently"));
  first.reset();
  CHECK_NOTHROW(meet.add<otherwise>());
}

TEST_CASE("a table past the size limit is refused") {
  using any = virtual_<body const&>;
  open_generic<space, int(any, any, any)> g{[](anything, anything, anything) { return -1; }};
  CHECK(contains(message_of<lineage::dispatch_error>([&] { return add_triples(g, forty_one{}); }),
                 "more than 65536 cells"));
  extension const fewer = add_triples(g, std::make_integer_sequence<int, 39>{});
  CHECK(g(numbered<7>(), numbered<7>(), numbered<7>()) == 7);
}

TEST_CASE("a call that has started keeps its methods through a change") {
  open_generic<space, naming> name{[](body const&) { return "body"; }};
  extension later;
  extension below =
      name.add([text = std::string(40, 'r')](auto next, rock const&) { return text.substr(39) + next(); });
  extension self;
  self = name.add<with_comets>([&, text = std::string(40, 'c')](auto next, comet const&) {
    later = name.add<with_tankers>([](rock const&) { return "later"; });
    below = {};
    self = {};
    return text.substr(39) + next() + name(rock());
  });
  CHECK(name(comet()) == "crbodylater");
  CHECK(name(comet()) == "later");
}

TEST_CASE("an extension may outlive its generic") {
  auto const state = std::make_shared<int>();
  extension kept;
  {
    open_generic<space, naming, lineage::partial> name{};
    kept = name.add([state](rock const&) { return "rock"; });
  }
  CHECK(state.use_count() == 2);
  kept = {};
  CHECK(state.use_count() == 1);
}

TEST_CASE("null stays a class at a position whose only method for it has been replaced") {
  using pair = int(virtual_<body const*>, virtual_<body const*>);
  constexpr auto first = lineage::methods([](lineage::anything, lineage::anything) { return 1; },
                                          lineage::symmetric([](rock const*, std::nullptr_t) { return 2; }));
  constexpr auto one_order = [](rock const*, std::nullptr_t) { return 3; };
  rock const stone;
  CHECK(lineage::generic<space, pair>(first).with(one_order)(nullptr, &stone) == 1);

  open_generic<space, pair> g(first);
  CHECK(g(nullptr, &stone) == 2);
  extension const added = g.add(one_order);
  CHECK(g(nullptr, &stone) == 1);
  CHECK(g(&stone, nullptr) == 3);
}
