// recursive, on_same and methods for null pointers: the parts of a tree walk.
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <functional>
#include <vector>

#include "support/catch.hpp"

using lineage::abstract, lineage::anything, lineage::class_, lineage::instance, lineage::virtual_;
using lineage::on, lineage::on_same, lineage::recursive;

namespace {

struct nodes;

struct node : lineage::tagged<nodes> {};
struct leaf : node {
  int value = 1;
};
struct twig : leaf {};
struct pair : node {
  node const* left = nullptr;
  node const* right = nullptr;
};

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<node>, leaf, twig, pair>> {};

struct tree {
  instance<leaf> one;
  instance<twig> two;
  instance<pair> inner;
  instance<pair> top;

  tree() {
    two.value = 2;
    inner.left = &two;
    top.left = &one;
    top.right = &inner;
  }
};

constexpr auto sum = lineage::generic<nodes, int(virtual_<node const*>)>(
    [](std::nullptr_t) { return 0; }, [](leaf const* l) { return l->value; },
    recursive([](auto self, pair const* p) { return self(p->left) + self(p->right); }));

using comparison = bool(virtual_<node const*>, virtual_<node const*>);

constexpr auto equal = lineage::generic<nodes, comparison>(
    [](anything, anything) { return false; }, [](std::nullptr_t, std::nullptr_t) { return true; },
    on_same<leaf>([](auto const* a, auto const* b) { return a->value == b->value; }),
    recursive(
        [](auto self, pair const* a, pair const* b) { return self(a->left, b->left) && self(a->right, b->right); }));

struct many;
struct item : lineage::tagged<many> {};

template <int N>
struct numbered : item {
  static constexpr int number = N;
};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::c3, lineage::deduced<numbered<Is>..., abstract<item>>>;

using forty = std::make_integer_sequence<int, 40>;
struct many : decltype(declare(forty{})){};

template <int... Is>
void check_many(std::integer_sequence<int, Is...> /*numbers*/) {
  auto const g = lineage::generic<many, int(virtual_<item const&>, virtual_<item const&>)>(
      [](item const&, item const&) { return -1; }, on_same<item>([]<class T>(T const&, T const&) { return T::number; }),
      [](numbered<3> const&, anything) { return -3; });
  std::tuple<instance<numbered<Is>>...> const objects;
  item const* const items[] = {&std::get<Is>(objects)...};
  int wrong = 0;
  for (int a = 0; a != 40; ++a) {
    for (int b = 0; b != 40; ++b) wrong += g(*items[a], *items[b]) == (a == 3 ? -3 : a == b ? a : -1) ? 0 : 1;
  }
  CHECK(wrong == 0);
  CHECK(contains(lineage::table_of(g), "compressed table"));
  CHECK(contains(lineage::table_of(g), "where both arguments have the same class:\n  numbered<0> "));
}

}  // namespace

TEST_CASE_METHOD(tree, "self calls the generic that is running") {
  CHECK(sum(&top) == 3);
  CHECK(sum.with([](twig const*) { return 100; })(&top) == 101);
  CHECK(sum.with(lineage::around([](auto next, leaf const*) { return 10 * next(); }))(&top) == 30);
}

TEST_CASE_METHOD(tree, "recursive works with captures, next and the other wrappers") {
  std::string log;
  auto const walk = lineage::generic<nodes, void(virtual_<node const*>, int)>(
      [&](anything, int depth) { log += std::to_string(depth); },
      recursive([&](auto self, auto next, pair const* p, int depth) {
        next();
        self(p->left, depth + 1);
        if (p->right != nullptr) self(p->right, depth + 1);
      }),
      lineage::after(recursive(on<twig>([&](auto self, auto const*, int depth) { self(&one, depth + 5); }))),
      recursive([&](auto, lineage::next_method<void(int)> next, leaf const*, int depth) { log += "l", next(depth); }));
  walk(&top, 0);
  CHECK(log == "0l11l2l7");
}

TEST_CASE_METHOD(tree, "recursive and null methods work in a grouped call") {
  std::vector<node const*> const calls{&top, nullptr, &inner, &one};
  std::vector<int> results(4);
  lineage::call_grouped(sum, calls, results);
  CHECK(results == std::vector{3, 0, 2, 1});
}

TEST_CASE_METHOD(tree, "on_same needs one run-time class, and ranks just before a method on it") {
  tree const other;
  CHECK(equal(&top, &other.top));
  CHECK_FALSE(equal(&top, &other.inner));
  two.value = 1;
  CHECK_FALSE(equal(&top, &other.top));
  CHECK_FALSE(equal(&one, &two));

  auto const order = lineage::generic<nodes, std::string(virtual_<node const&>, virtual_<node const&>)>(
      [](node const&, node const&) { return "node"; },
      on_same<node>([](auto next, auto&, auto&) { return "same node, " + next(); }),
      on_same<leaf>([](auto next, auto& a, auto&) {
        return std::to_string(sizeof a) + lineage::call_as<node, node>(next) + ", " + next();
      }),
      [](auto next, leaf const&, leaf const&) { return "leaf, " + next(); },
      [](auto next, twig const&, node const&) { return "twig, " + next(); });
  CHECK(order(two, two) == "twig, 8node, leaf, same node, node");
  CHECK(order(two, one) == "twig, leaf, node");
  CHECK(order(top, inner) == "same node, node");
  CHECK(contains(lineage::explain(order, top, inner),
                 "1. primary on_same (node, node), takes next\n  2. primary (node, node)\n"));
}

TEST_CASE("on_same can close the gaps that it covers") {
  struct values : lineage::hierarchy<lineage::c3, class_<int>, class_<std::string>> {};
  using value = std::variant<int, std::string>;
  auto const less = lineage::generic<values, bool(virtual_<value const&>, virtual_<value const&>)>(
      on_same<anything>(std::less<>()),
      lineage::symmetric([](int, std::string const&) { return true; }, std::logical_not<>()));
  CHECK(less(1, 2));
  CHECK_FALSE(less("b", "a"));
  CHECK(less(9, "a"));
  CHECK_FALSE(less("a", 9));
}

TEST_CASE("on_same keeps a large table small") { check_many(forty{}); }

TEST_CASE_METHOD(tree, "null is a class only where a method takes it") {
  auto const g = lineage::generic<nodes, std::string(virtual_<node const*>, virtual_<node const*>), lineage::partial>(
      [](anything, leaf const*) { return "any"; },
      [](auto next, std::nullptr_t, node const*) { return "null, " + (next ? std::string("next") : "end"); });
  CHECK(g(nullptr, &one) == "null, next");
  CHECK(g(nullptr, &top) == "null, end");
  CHECK(g.applies_to(nullptr, &top));
  CHECK(contains(message_of<lineage::unknown_class>([&] { g(&one, nullptr); }), "null pointer"));
  node const untagged;
  CHECK_THROWS_AS(g(&untagged, &one), lineage::unknown_class);
  CHECK(contains(lineage::explain(g, nullptr, &one), "call on (nullptr, leaf)"));
  CHECK(contains(lineage::table_of(g), "\n  nullptr "));

  auto const partial = lineage::generic<nodes, comparison, lineage::partial>(
      lineage::symmetric([](std::nullptr_t, leaf const*) { return true; }));
  CHECK(partial(&one, nullptr));
  CHECK(message_of<lineage::no_applicable_method>([&] { partial(nullptr, nullptr); }) ==
        "lineage: no applicable method for (nullptr, nullptr)");
}

TEST_CASE_METHOD(tree, "null methods serve every form of pointer") {
  auto const methods = lineage::methods([](std::nullptr_t) { return 0; }, [](node const&) { return 1; });
  auto const shared = lineage::generic<nodes, int(virtual_<std::shared_ptr<node> const&>)>(methods);
  auto const unique = lineage::generic<nodes, int(virtual_<std::unique_ptr<node>>)>(methods);
  auto const by_ref = lineage::generic<nodes, int(virtual_<lineage::ref<nodes, node const>>)>(methods);
  CHECK(shared(nullptr) + unique(nullptr) + by_ref(nullptr) == 0);
  CHECK(shared(std::make_shared<instance<leaf>>()) + by_ref(one) == 2);

  auto const exact = lineage::generic<nodes, bool(virtual_<node const*>)>(
      on<std::nullptr_t>([](auto next, auto) { return !next(); }),
      on<anything>([](auto given) { return std::is_pointer_v<decltype(given)>; }));
  CHECK(exact(nullptr));
  CHECK(exact(&one));
}

TEST_CASE("a class derived from a variant is an argument as the variant is") {
  struct json;
  struct array : std::vector<json> {};
  struct json : std::variant<std::nullptr_t, int, array> {
    using variant::variant;
  };
  struct values : lineage::hierarchy<lineage::c3, class_<std::nullptr_t>, class_<int>, class_<array>> {};
  auto const count = lineage::generic<values, int(virtual_<json const&>)>(
      [](std::nullptr_t) { return 0; }, [](json const& whole) { return std::get<int>(whole); },
      recursive([](auto self, array const& all) {
        int total = 0;
        for (json const& each : all) total += self(each);
        return total;
      }));
  json const document = array{{1, nullptr, array{{20, 300}}}};
  CHECK(count(document) == 321);
  CHECK(lineage::is<values, array>(document));
  CHECK(lineage::as<values, array>(&document)->size() == 3);
  CHECK(lineage::generic<values, std::size_t(virtual_<json const&>)>(
            [](json::variant const& base) { return base.index(); })(document) == 2);
}
