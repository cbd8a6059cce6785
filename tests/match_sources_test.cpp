// match on kinds, tagged objects and a project's own casts; and those sources, on_each and on_type in generics.
#include <lineage/match.hpp>
#include <lineage/open.hpp>

#include <concepts>

#include "support/staff.hpp"

using lineage::anything, lineage::generic, lineage::match, lineage::on_each, lineage::try_match;
using namespace office;

namespace {

struct node {
  int kind;
};
struct named {
  int name = 5;
};
struct expression : node {};
struct number : expression {};
struct variable : expression, named {};
struct label : named, node {};
struct comment : node {};

int casts_made = 0;

/// Each class has a number that is handed out at start-up, and knows its parent's.
struct widget {
  long long const* class_id;
};
template <long long Id>
constexpr long long id = Id;
struct button : widget {
  static bool has(long long given) { return given == 0 || given == (1LL << 62) || given == -1; }
};
struct radio : button {
  static bool has(long long given) { return given == (1LL << 62) || given == -1; }
  int group = 7;
};
struct slider : widget {
  static bool has(long long given) { return given == 2; }
};

/// A handle, as MLIR has them.
struct type {
  int code;
};
struct integer_type {
  int width;
};

}  // namespace

template <std::derived_from<node> T>
struct lineage::kinds<T> {
  static constexpr int of(node const& n) { return n.kind; }
  using cases =
      boost::mp11::mp_list<kind_range<1, 9, number>, kind<5, variable>, kind<-70000, label>, kind<20, comment>>;
};

template <std::derived_from<widget> Base>
struct lineage::casts<Base> {
  template <class T>
  static T const* to(widget const& w) {
    ++casts_made;
    return T::has(*w.class_id) ? static_cast<T const*>(&w) : nullptr;
  }
  static long long identity(widget const& w) { return *w.class_id; }
};

template <>
struct lineage::casts<type> {
  template <class T>
  static constexpr std::optional<T> to(type t) {
    return t.code > 0 ? std::optional(T{t.code}) : std::nullopt;
  }
};

TEST_CASE("a match on kinds is exhaustive without a fallback, and casts sideways") {
  constexpr auto describe = [](node const& n) {
    return match(n)([](named const& x) { return x.name; }, [](expression const&) { return 1; },
                    [](comment const&) { return 2; });
  };
  STATIC_REQUIRE(describe(number{{{9}}}) == 1);
  STATIC_REQUIRE(describe(variable{{{5}}, {6}}) == 6);
  CHECK(describe(label{{7}, {-70000}}) == 7);
  CHECK(describe(comment{{20}}) == 2);
  CHECK(contains(message_of<lineage::unknown_class>([&] { describe(node{33}); }), "an object of kind 33"));
  node const strange{33};
  CHECK(match(strange)(on_each<expression, label, comment>([](auto&) { return 1; }), [](node const&) { return 0; }) ==
        0);
}

TEST_CASE("one specialization of kinds serves every class of a family") {
  variable const x{{{5}}, {}};
  expression const& e = x;
  CHECK(match(e)([](number const&) { return 1; }, [](variable const&) { return 2; }) == 2);

  struct expressions : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<expression>, number, variable>> {};
  struct nodes : lineage::hierarchy<lineage::c3, expressions, lineage::deduced<label>> {};
  auto const arms = lineage::methods([](number const&) { return 1; }, [](variable const&) { return 2; });
  CHECK(generic<expressions, int(virtual_<expression const&>)>(arms)(e) == 2);
  CHECK(generic<nodes, int(virtual_<expression const&>)>(arms)(e) == 2);
}

TEST_CASE("a match on tagged objects goes through virtual bases") {
  instance<project_leader> lee;
  instance<programmer> pat;
  auto const find = [](employee& e) { return try_match(e)([](manager& m) -> manager& { return m; }); };
  CHECK(find(lee) == &lee);
  CHECK(find(pat) == nullptr);
  CHECK(try_match(lee)([](contractor& c) { return &c; }) == &lee);
}

TEST_CASE("a match on a ref to classes that only the hierarchy relates") {
  struct amount;
  struct amounts
      : lineage::hierarchy<lineage::c3, abstract<amount>, class_<int, amount>, class_<double, amount>, class_<char>> {};
  double half = 0.5;
  auto const twice = [](lineage::ref<amounts, amount> r) {
    return match(r)([](int& n) { return n * 2.0; }, [](double& x) { return x * 2; },
                    [](std::nullptr_t) { return 0.0; });
  };
  CHECK((twice(half) == 1.0 && twice({}) == 0.0));
}

TEST_CASE("a match asks a project's casts as its chain would") {
  radio one{{{&id<-1>}}};
  widget& w = one;
  casts_made = 0;
  CHECK(match(w)([](slider&) { return 0; }, [](radio& r) { return ++r.group; }, [](button&) { return 1; },
                 [](widget&) { return 2; }) == 8);
  CHECK(casts_made == 2);
  STATIC_REQUIRE(try_match(type{32})([](integer_type t) { return t.width; }) == 32);
  STATIC_REQUIRE(match(type{0})([](integer_type const&) { return false; }, [](type) { return true; }));
}

TEST_CASE("a generic asks a project's casts once for each identity") {
  struct widgets : lineage::hierarchy<lineage::c3, lineage::deduced<widget, button, radio, slider>> {};
  using asking = int(virtual_<widget const&>);
  constexpr auto all = lineage::methods([](widget const&) { return 0; }, [](button const&) { return 1; },
                                        [](radio const& r) { return r.group; });
  constexpr auto g = generic<widgets, asking>(all);
  button const plain{{&id<0>}};
  radio const listed{{{&id<(1LL << 62)>}}}, unlisted{{{&id<-1>}}, 9};
  auto const ask_all = [&] { return g(plain) * 1000 + g(listed) * 100 + g(unlisted) * 10 + g(widget{&id<3>}); };
  CHECK(ask_all() == 1790);
  casts_made = 0;
  CHECK(ask_all() == 1790);
  CHECK((casts_made == 0 || sizeof(void*) < 8));
  lineage::forget_types();
  CHECK((lineage::is<widgets, button>(static_cast<widget const&>(listed)) && casts_made != 0));

  lineage::open_generic<widgets, asking> opened{all};
  lineage::extension const added = opened.add([](slider const&) { return 2; });
  CHECK((opened(slider{{&id<2>}}) == 2 && opened(listed) == 7));
}

TEST_CASE("on_each in a generic is one on method for each class") {
  instance<project_leader> lee;
  instance<programmer> pat;
  std::string log;
  auto const note = [&log](auto& e) { log += std::to_string(sizeof e) + ' '; };
  auto const g = generic<staff, void(virtual_<employee&>)>(
      [](employee&) {}, on_each<manager, contractor>(lineage::before(note)), on_each<programmer>(note));
  g(lee);
  g(pat);
  std::string const leader = std::to_string(sizeof(project_leader)) + ' ';
  CHECK(log == leader + leader + std::to_string(sizeof(programmer)) + ' ');

  lineage::open_generic<staff, int(virtual_<employee&>)> opened{[](employee&) { return 0; }};
  lineage::extension const added = opened.add(on_each<manager, programmer>([step = 3](employee&) { return step; }));
  CHECK((opened(lee) == 3 && opened(pat) == 3));
}

TEST_CASE("on_type turns a tag into a template argument") {
  struct amount;
  struct amounts
      : lineage::hierarchy<lineage::c3, abstract<amount>, class_<char, amount>, class_<double, amount>, class_<void*>> {
  };
  using lineage::tag_v;
  constexpr auto bytes = generic<amounts, std::size_t(virtual_<lineage::tag<amounts>>, std::size_t)>(
      [](anything, std::size_t) { return std::size_t{0}; },
      lineage::on_type<amount>([]<class T>(std::type_identity<T>, std::size_t count) { return sizeof(T) * count; }),
      lineage::on_type<char>([](auto next, auto, std::size_t) { return next() + 1; }));
  STATIC_REQUIRE((bytes(tag_v<amounts, double>, 2) == 16 && bytes(tag_v<amounts, char>, 2) == 3 &&
                  bytes(tag_v<amounts, void*>, 2) == 0));
  CHECK_THROWS_AS(bytes(tag_v<amounts, amount>, 2), lineage::unknown_class);

  instance<manager> const max;
  CHECK(generic<staff, std::size_t(virtual_<employee const&>)>(lineage::on_type<employee>(
            [](auto type) { return sizeof(typename decltype(type)::type); }))(max) == sizeof(manager));
}
