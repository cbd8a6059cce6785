// `on` around plain functions, whole arguments, and a tail of auto&&...
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include "support/catch.hpp"
#include "support/space.hpp"

using namespace sky;
using lineage::anything, lineage::generic, lineage::on, lineage::open_generic;

namespace {

struct hazard;  // only in the hierarchy
struct plated {
  int plates = 7;
};
struct mine : plated, rock {};
struct raider : ship, plated {};
struct war : lineage::hierarchy<lineage::c3, space, abstract<hazard>, class_<mine, hazard, rock>,
                                class_<raider, hazard, ship>> {};

int mass_of(body const& b) { return b.mass; }
int plates_of(lineage::next_method<int()> next, plated const& p) { return 10 * p.plates + next(); }

struct cursor {
  body* at;
  int steps;
};

struct shape {
  int kind;
};
struct user_1;
struct user_2;

}  // namespace

template <>
struct lineage::argument_traits<cursor> {
  using object_type = body;
  static body* address(cursor const& c) { return c.at; }
};

template <>
struct lineage::kinds<shape> {
  static constexpr int of(shape const& s) { return s.kind; }
  using cases = boost::mp11::mp_list<kind<1, user_1, shape>, kind<2, user_2, shape>>;
};

namespace {
struct shapes : lineage::hierarchy<lineage::c3, deduced<abstract<shape>, lineage::kinds<shape>::cases>> {};
}  // namespace

TEST_CASE("a plain function in on gets the right subobject, declared or not") {
  auto const g = generic<war, int(virtual_<body const&>)>(on<anything>(&mass_of), on<hazard>(&plates_of));
  CHECK(g(mine{}) == 71);
  CHECK(g(raider{}) == 71);
  CHECK(g(rock{}) == 1);

  mine const m;
  auto const by_pointer = generic<war, int(virtual_<body const*>)>(
      on<anything>([](body const* b) { return b == nullptr ? -1 : 0; }),
      on<hazard>([](plated const* p) { return p->plates; }),
      on<std::nullptr_t>([](lineage::next_method<int()> next, std::nullptr_t) { return 2 * next(); }));
  CHECK(by_pointer(&m) == 7);
  CHECK(by_pointer(nullptr) == -2);

  using either = std::variant<mine, raider, rock>;
  auto const by_variant = generic<war, int(virtual_<either const&>)>(on<hazard>(&plates_of), on<body>(&mass_of));
  CHECK(by_variant(raider{}) == 71);
}

TEST_CASE("a plain function that only some classes can be given to still works for those") {
  auto const g = generic<war, int(virtual_<body const&>), lineage::partial>(
      on<hazard>([](rock const& r) { return r.craters; }), [](raider const&) { return 0; });
  CHECK(g(mine{}) == 2);
  CHECK(g(raider{}) == 0);
}

TEST_CASE("an open generic takes on, for a superclass that is no C++ base") {
  open_generic<space, int(virtual_<body const&>)> g{on<body>(&mass_of)};
  struct plated_war : lineage::hierarchy<lineage::c3, space, abstract<plated>, abstract<hazard, plated>,
                                         class_<mine, hazard, rock>, class_<raider, hazard, ship>> {};
  auto const added = g.add<plated_war>(on<hazard>(&plates_of),
                                       on<raider>([](auto next, ship const& s) { return 100 * s.crew + next(); }));
  CHECK(g(mine{}) == 71);
  CHECK(g(raider{}) == 371);
  CHECK(g(ship{}) == 1);

  open_generic<space, int(virtual_<body const&>)> h{&mass_of};
  auto const undeclared = h.add<war>(on<raider>(&plates_of));
  CHECK(h(raider{}) == 71);
}

TEST_CASE("a plug-in gives a method to a kind that the host has reserved") {
  open_generic<shapes, int(virtual_<shape const&>, virtual_<shape const&>), lineage::partial> g;
  auto const added =
      g.add(lineage::symmetric(on<user_2, shape>([](shape const& a, shape const& b) { return 10 * a.kind + b.kind; })));
  CHECK(g(shape{1}, shape{2}) == 21);
  CHECK_FALSE(g.applies_to(shape{1}, shape{1}));
}

TEST_CASE("an on method replaces the node in its slot") {
  auto const g = generic<space, void(virtual_<std::unique_ptr<body>&>, int&)>(
      on<rock>([](std::unique_ptr<body>& slot, auto& count) { ++count, slot = std::make_unique<ship>(); }),
      on<ship>([](std::unique_ptr<body>& slot, int&) { slot.reset(); }));
  std::unique_ptr<body> slot = std::make_unique<rock>();
  int count = 0;
  g(slot, count);
  CHECK(dynamic_cast<ship*>(slot.get()) != nullptr);
  g(slot, count);
  CHECK(slot == nullptr);
  CHECK(count == 1);
}

TEST_CASE("no method runs after one that changed the pointer") {
  static ship other;
  constexpr auto keep = [](body*) { return 1; };
  constexpr auto swap = on<rock>([](auto next, body*& slot) { return slot = &other, next(); });
  constexpr auto look = on<ship>([](auto next, body*&) { return 1 + next(); });
  auto const check = [](auto const& g) {
    rock r;
    body* slot = &r;
    CHECK(contains(message_of<lineage::no_next_method>([&] { g(slot); }), "replaced an argument"));
    CHECK(slot == &other);
    CHECK(g(slot) == 2);
  };
  check(generic<space, int(virtual_<body*&>)>(keep, swap, look));
  open_generic<space, int(virtual_<body*&>)> open{keep};
  auto const added = open.add(swap, look);
  check(open);
}

TEST_CASE("an object of another class at the same address counts as a change") {
  struct node {
    virtual ~node() = default;
  };
  struct leaf : node {};
  struct twig : node {};
  struct nodes : lineage::hierarchy<lineage::c3, deduced<abstract<node>, leaf, twig>> {};
  constexpr auto regrow = lineage::before(on<leaf>([](node*& slot) {
    std::destroy_at(slot);
    slot = ::new (slot) twig;
  }));
  auto const check = [](auto const& g) {
    alignas(twig) unsigned char room[sizeof(twig)];
    node* slot = ::new (room) leaf;
    CHECK_THROWS_AS(g(slot), lineage::no_next_method);
  };
  check(generic<nodes, void(virtual_<node*&>)>([](leaf*) {}, [](twig*) {}, regrow));
  open_generic<nodes, void(virtual_<node*&>)> open{[](leaf*) {}, [](twig*) {}};
  auto const added = open.add(regrow);
  check(open);
}

TEST_CASE("a struct that holds more than the object can be taken whole") {
  auto const g = generic<space, int(virtual_<cursor const&>, virtual_<cursor>)>(
      on<rock, body>([](cursor const& a, cursor b) { return a.steps * b.steps; }),
      on<ship, body>([](auto& a, cursor const& b) { return a.crew + b.steps; }));
  rock r;
  ship s;
  CHECK(g(cursor{&r, 5}, cursor{&s, 6}) == 30);
  CHECK(g(cursor{&s, 5}, cursor{&r, 6}) == 9);
}

TEST_CASE("a tail takes the remaining parameters") {
  using signature = int(virtual_<body const&>, int, std::string&, std::unique_ptr<int>);
  using next_type = lineage::next_method<int(int, std::string&, std::unique_ptr<int>)>;
  constexpr auto sum = [](int n, std::string& text, std::unique_ptr<int> const& p) {
    return n + static_cast<int>(text.size()) + *p;
  };
  auto const all = lineage::methods(
      [](anything, auto&&...) { return 0; }, [](auto next, body const&, int n, auto&&...) { return next() + n; },
      [sum](rock const&, auto&&... rest) { return sum(rest...); },
      [](next_type next, ship const& s, auto&&...) { return 100 * s.crew + next(); },
      lineage::recursive([](auto self, auto next, tanker const&, int n, std::string& text, auto&&...) {
        return 1000 * self(rock{}, n, text, std::make_unique<int>(0)) + next();
      }));
  auto const check = [](auto const& g) {
    std::string text = "abc";
    CHECK(g(rock{}, 1, text, std::make_unique<int>(5)) == 9);
    CHECK(g(ship{}, 2, text, nullptr) == 302);
    CHECK(g(tanker{}, 2, text, nullptr) == 5302);
  };
  check(generic<with_tankers, signature>(all));
  check(open_generic<with_tankers, signature>(all));
}

TEST_CASE("a tail may be empty, and does not hide the next of an on method") {
  CHECK(generic<space, int(virtual_<body const&>)>(
            [](body const& b, auto&&... rest) { return b.mass + int{sizeof...(rest)}; })(rock{}) == 1);

  auto const g = generic<space, int(virtual_<body const&>, int&, int&)>(
      on<body>([](auto const& b, auto& first, auto&&...) { return b.mass + first; }),
      on<rock>([](auto next, auto& r, auto&&...) { return 100 * r.craters + next(); }));
  int a = 10;
  int b = 20;
  CHECK(g(rock{}, a, b) == 211);
}

TEST_CASE("an on method may take a next_method, and borrow a move-only argument beside an rvalue") {
  using number = std::unique_ptr<int>;
  auto const g = generic<space, int(virtual_<body const&>, std::string&&, number)>(
      on<body>([](auto&, std::string&&, number const& n) { return *n; }),
      on<rock>([](lineage::next_method<int(std::string&&, number)> next, auto& r, std::string const&, number const&) {
        return r.craters + next();
      }),
      lineage::after([](body const&, std::string const&, number const&) {}));
  CHECK(g(rock{}, "a", std::make_unique<int>(7)) == 9);
}

TEST_CASE("a mirror that only looks at a move-only argument leaves it to later methods") {
  using number = std::unique_ptr<int>;
  int seen = 0;
  auto const g = generic<space, int(virtual_<body const&>, virtual_<body const&>, number)>(
      [](body const&, body const&, number const& n) { return *n; },
      lineage::before(
          lineage::symmetric([&](rock const&, ship const&, number const& n) { seen = *n; },
                             lineage::mirror([](auto run, number const& n) { run(std::make_unique<int>(-*n)); }))));
  CHECK(g(ship{}, rock{}, std::make_unique<int>(7)) == 7);
  CHECK(seen == -7);
}
