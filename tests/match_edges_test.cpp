// Subjects and arms of a match that are easily taken for something else.
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <any>
#include <optional>

#include "support/catch.hpp"

using lineage::anything, lineage::match, lineage::on_each, lineage::try_match;

namespace {

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};
struct box : shape {};

struct handle {
  int const kind;
};
struct integer {
  int const kind;
};

struct term : std::variant<int, term const*, std::shared_ptr<term>> {};

}  // namespace

template <>
struct lineage::casts<handle> {
  template <class T>
  static std::optional<T> to(handle const& h) {
    return h.kind == 1 ? std::optional<T>(T{h.kind}) : std::nullopt;
  }
};

template <>
struct lineage::casts<std::any> {
  template <class T>
  static T const* to(std::any const& object) {
    return std::any_cast<T>(&object);
  }
};

TEST_CASE("a handle from casts need not be assignable") {
  auto const both = [](handle a, handle b) { return try_match(a, b)([](integer, integer) {}); };
  CHECK(both({1}, {1}));
  CHECK(!both({1}, {2}));
  CHECK(!both({2}, {1}));
}

TEST_CASE("a cast may yield a pointer as a value") {
  CHECK(try_match(std::any("text"))([](char const* text) { return *text; }) == 't');
}

TEST_CASE("an arm on nullptr_t takes a null pointer, and a null alternative behind a pointer") {
  using json = std::variant<std::nullptr_t, int>;
  auto const number = [](json const* p) { return match(p)([](std::nullptr_t) { return 0; }, [](int n) { return n; }); };
  json const null;
  json const seven = 7;
  CHECK(number(nullptr) == 0);
  CHECK(number(&null) == 0);
  CHECK(number(&seven) == 7);
}

TEST_CASE("an alternative may have the type of the subject") {
  auto const end = std::make_shared<term>(term{7});
  term const alias{end.get()};
  CHECK(try_match(&alias)([](term const* link) { return link; }) == end.get());
  CHECK(try_match(std::make_shared<term>(term{end}))([](std::shared_ptr<term> const& link) { return link; }) == end);
}

TEST_CASE("on_each takes a mutable lambda without captures") {
  circle wheel;
  shape& s = wheel;
  auto const named = on_each<box, circle>([](auto&) mutable { return 1; });
  CHECK(try_match(s)(named) == 1);
}

TEST_CASE("on_each prefers the const operator of a callable without state") {
  struct both {
    int operator()(circle& /*unused*/) { return 1; }
    int operator()(circle& /*unused*/) const { return 2; }
  };
  circle wheel;
  shape& s = wheel;
  CHECK(try_match(s)(on_each<circle>(both{})) == 2);
}

TEST_CASE("on_each may list nullptr_t or anything") {
  shape* const none = nullptr;
  CHECK(try_match(none)(on_each<std::nullptr_t, circle>([](auto const&) {})));
  CHECK(try_match(none)(on_each<circle, anything>([](auto const&) {})));
}

TEST_CASE("on_each calls its copy of a named callable, unless the call can change it") {
  circle wheel;
  shape& s = wheel;
  auto const priced = [](int price) { return [price](auto const&) { return price; }; };
  std::optional cost = priced(1);
  auto const plain = on_each<box, circle>(*cost);
  auto const constant = on_each<box, circle>(std::as_const(*cost));
  cost.emplace(priced(2));
  CHECK(try_match(s)(plain) == 1);
  CHECK(try_match(s)(constant) == 1);

  auto count = [calls = 0](auto const&) mutable { return ++calls; };
  CHECK(try_match(s)(on_each<box, circle>(count)) == 1);
  CHECK(count(0) == 2);
}

TEST_CASE("on_each calls a named function object itself, and a named when too") {
  struct counter {
    mutable int calls = 0;

    int operator()(shape& /*unused*/) const { return ++calls; }
  };
  circle wheel;
  shape& s = wheel;
  counter count;
  auto const counting = on_each<box, circle>(count);
  count.calls = 5;
  CHECK(try_match(s)(counting) == 6);
  CHECK(count.calls == 6);

  auto guarded = lineage::when([](shape&) { return true; }, [calls = 0](shape&) mutable { return ++calls; });
  CHECK(try_match(s)(on_each<box, circle>(guarded)) == 1);
  CHECK(try_match(s)(on_each<box, circle>(guarded)) == 2);
}
