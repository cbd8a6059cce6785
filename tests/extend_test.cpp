// extend and at_priority, in ordinary and in open generics.
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>

#include <tuple>
#include <vector>

#include "support/catch.hpp"
#include "support/space.hpp"

using namespace sky;
using lineage::at_priority, lineage::anything, lineage::generic, lineage::open_generic;

namespace {

using naming = std::string(virtual_<body const&>);
using logging = void(virtual_<body const&>, std::string&);

template <char Letter, class Class>
constexpr auto say = [](auto next, Class const&) { return Letter + next(); };

template <char Letter, class Class>
constexpr auto note = [](Class const&, std::string& log) { log += Letter; };

constexpr auto any_body = [](body const&) { return std::string("."); };

template <class Generic>
std::string log_of(Generic const& g, body const& b) {
  std::string log;
  g(b, log);
  return log;
}

}  // namespace

TEST_CASE("next goes down through the layers, and a subclass still comes first") {
  constexpr auto base = generic<space, naming>(any_body, say<'r', rock>);
  constexpr auto layered = base.extend(say<'1', body>, say<'R', rock>).extend(say<'2', body>);
  CHECK(layered(rock{}) == "Rr21.");
  CHECK(layered(ship{}) == "21.");
  CHECK(base(rock{}) == "r.");
  CHECK(layered.with([](body const&) { return std::string("!"); })(rock{}) == "Rr!");
  CHECK(base.with(say<'w', rock>).extend(say<'e', rock>)(rock{}) == "ew.");
}

TEST_CASE("layers keep their own state, in bundles too, and work in constant expressions") {
  struct even {};
  struct odd {};
  struct numbers : lineage::hierarchy<lineage::c3, class_<even>, class_<odd>> {};
  using tag = lineage::tag<numbers>;
  constexpr auto times = [](int n) { return [n](auto next, anything) { return next() * 10 + n; }; };
  constexpr auto g = generic<numbers, int(virtual_<tag>)>([](anything) { return 1; })
                         .extend(times(2))
                         .extend(lineage::methods(times(3), lineage::on<odd>([](auto next, tag) { return -next(); })));
  STATIC_REQUIRE(g(lineage::tag_v<numbers, even>) == 123);
  STATIC_REQUIRE(g(lineage::tag_v<numbers, odd>) == -123);
}

TEST_CASE("a newer before method runs first, and a newer after method last") {
  using lineage::after, lineage::before;
  auto const g = generic<space, logging>(note<'p', body>, before(note<'b', body>), after(note<'a', body>))
                     .extend(before(note<'B', body>), after(note<'A', body>));
  CHECK(log_of(g, rock{}) == "BbpaA");

  open_generic<space, logging> o{note<'p', body>, before(note<'b', body>), after(note<'a', body>)};
  auto const added = o.extend(before(note<'B', body>), after(note<'A', body>));
  CHECK(log_of(o, rock{}) == "BbpaA");
}

TEST_CASE("under a combination every layer runs") {
  namespace combine = lineage::combine;
  auto const grow = [](auto g) { return g.extend(note<'1', body>, note<'2', body>); };
  CHECK(log_of(grow(generic<space, logging, combine::each>(note<'b', body>, note<'r', rock>)), rock{}) == "r12b");
  CHECK(log_of(
            grow(generic<space, logging, combine::each, combine::most_specific_last>(note<'b', body>, note<'r', rock>)),
            rock{}) == "b12r");
}

TEST_CASE("strict accepts a layer that does not call next, and self is the extended generic") {
  constexpr auto g = generic<space, naming, lineage::strict>(any_body).extend([](body const&) { return "new"; });
  CHECK(g(rock{}) == "new");

  constexpr auto walk =
      generic<space, naming>(any_body, lineage::recursive([](auto self, ship const&) { return "s" + self(rock{}); }));
  CHECK(walk.extend(say<'x', body>)(ship{}) == "sx.");
}

TEST_CASE("call_as runs all the layers of its class, the newest first") {
  constexpr auto skip = [](auto next, comet const&) { return "c" + lineage::call_as<rock>(next); };
  auto const g = generic<with_comets, naming>(
                     any_body, say<'r', rock>, [](icy const&) { return "icy"; }, skip)
                     .extend(say<'1', rock>)
                     .extend(say<'2', rock>);
  CHECK(g(comet{}) == "c21r.");
}

TEST_CASE("an extension takes out its own layer only, and add replaces them all while it lasts") {
  open_generic<space, naming> g{any_body};
  auto first = g.extend(say<'1', body>);
  auto second = g.extend<with_comets>(say<'2', body>, say<'i', icy>);
  auto third = g.extend(say<'3', body>);
  CHECK(g(comet{}) == "i321.");
  {
    auto const over = g.add([](body const&) { return "!"; });
    auto const fourth = g.extend(say<'4', body>);
    CHECK(g(rock{}) == "4!");
  }
  second = {};
  CHECK(g(rock{}) == "31.");
  first = g.extend(say<'5', body>);
  CHECK(g(rock{}) == "53.");
}

TEST_CASE("priority comes before precedence, on either side") {
  constexpr auto fallback = at_priority<-1>([](ship const&, ship const&) { return std::string("last"); });
  constexpr auto by_first = [](auto next, ship const&, body const&) { return next ? "first " + next() : "first"; };
  constexpr auto unwrap = lineage::symmetric(at_priority<1>([](rock const&, body const&) { return "rock"; }));
  auto const check = [](auto const& g) {
    CHECK(g(ship{}, rock{}) == "rock");
    CHECK(g(rock{}, ship{}) == "rock");
    CHECK(g(ship{}, ship{}) == "first last");
  };
  check(generic<space, meeting>(fallback, by_first, unwrap));
  open_generic<space, meeting> open{fallback, by_first, unwrap};
  check(open);
  auto const added = open.add();
  check(open);
}

TEST_CASE("a higher priority settles an ambiguity, and plays no part in replacing") {
  constexpr auto g = generic<space, meeting, lineage::strict>(
      [](body const&, body const&) { return "any"; }, [](ship const&, body const&) { return "left"; },
      at_priority<2>([](body const&, rock const&) { return "right"; }));
  CHECK(g(ship{}, rock{}) == "right");
  auto const replaced = g.with(at_priority<-2>([](body const&, body const&) { return "new"; }));
  CHECK(replaced(rock{}, ship{}) == "new");
}

TEST_CASE("priority sorts each qualifier by itself, and call_grouped follows it") {
  using lineage::after, lineage::before;
  auto const g =
      generic<space, logging>(note<'p', body>, at_priority<1>(before(note<'b', body>)), before(note<'r', rock>),
                              after(at_priority<1>(note<'a', body>)), after(note<'s', rock>));
  CHECK(log_of(g, rock{}) == "brpsa");
  rock const one;
  std::string log;
  lineage::call_grouped(g.extend(before(note<'R', rock>)),
                        std::vector<std::tuple<body const*, std::string*>>{{&one, &log}});
  CHECK(log == "bRrpsa");
}

TEST_CASE("explain shows layers, priorities and what was replaced") {
  auto const g = generic<space, naming>(any_body, say<'r', rock>)
                     .with(say<'w', rock>)
                     .extend(say<'e', rock>, at_priority<3>(say<'b', body>));
  std::string const text = lineage::explain(g, rock{});
  CHECK(contains(text, "1. primary (sky::body) at priority 3 in layer 2, takes next\n"));
  CHECK(contains(text, "2. primary (sky::rock) in layer 2, takes next\n       lower in priority than"));
  CHECK(contains(text, "3. primary (sky::rock) in layer 1, takes next\n       under a newer layer"));
  CHECK(contains(text, "replaced by a later with or add (extend would keep them):\n  -  primary (sky::rock)\n"));
}

TEST_CASE("a layer that states no priority takes that of the method it goes over") {
  constexpr auto last_resort = at_priority<-5>([](anything) { return std::string("."); });
  constexpr auto plain = generic<space, naming>(last_resort, at_priority<2>(say<'a', body>),
                                                at_priority<-1>(say<'r', rock>), say<'s', ship>);
  constexpr auto layered = plain.extend(say<'A', body>, say<'R', rock>).extend(say<'B', body>);
  CHECK(layered(rock()) == "BAaRr.");
  CHECK(layered(ship()) == "BAas.");
  CHECK(plain.with(say<'w', body>).extend(say<'A', body>)(ship()) == "sAw.");
  CHECK(plain.extend(at_priority<0>(say<'A', body>))(ship()) == "asA.");

  open_generic<space, naming> opened{last_resort, say<'s', ship>};
  lineage::extension under = opened.add(at_priority<2>(say<'a', body>));
  lineage::extension const over = opened.extend(say<'A', body>);
  CHECK(opened(ship()) == "Aas.");
  under = {};
  CHECK(opened(ship()) == "sA.");
}

TEST_CASE("call_as keeps a layer over a method that has a priority") {
  constexpr auto g =
      generic<space, naming>(at_priority<1>(any_body),
                             at_priority<2>([](auto next, rock const&) { return lineage::call_as<body>(next); }))
          .extend(say<'A', body>);
  CHECK(g(rock()) == "A.");
}

TEST_CASE("explain shows a layer that its own priority keeps from running") {
  open_generic<space, naming> opened{at_priority<1>(any_body)};
  lineage::extension const low = opened.extend(at_priority<0>(say<'A', body>));
  CHECK(opened(rock()) == ".");
  CHECK(contains(lineage::explain(opened, rock()), "not reached"));
}
