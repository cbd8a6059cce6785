// Arguments that a method replaces, moves from or refers to, while other methods run too.
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include <string_view>

#include "support/catch.hpp"

using lineage::after, lineage::before, lineage::generic, lineage::open_generic, lineage::virtual_;

namespace {

/// All objects of this class are allocated at one address.
struct state {
  virtual ~state() = default;
  static void* operator new(std::size_t /*size*/) {
    alignas(16) static char room[64];
    return room;
  }
  static void operator delete(void* /*object*/) {}
};
struct idle : state {};
struct busy : state {};
struct states : lineage::hierarchy<lineage::c3, lineage::deduced<state, idle, busy>> {};

struct node {
  virtual ~node() = default;
};
struct leaf : node {};
struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<node, leaf, std::string>> {};

constexpr std::string_view long_text = "a text that is too long to stand inside a string";

template <class H, class Signature>
void with_both(auto const& check, auto... methods) {
  check(generic<H, Signature>(methods...));
  open_generic<H, Signature> opened{methods...};
  check(opened);
  lineage::extension const nothing = opened.add();
  check(opened);
}

}  // namespace

TEST_CASE("a pointer that is passed as const, and refilled at the same address, stops the next method") {
  using owner = std::unique_ptr<state>;
  with_both<states, void(virtual_<owner const&>, owner&)>(
      [](auto const& step) {
        owner current = std::make_unique<idle>();
        CHECK_THROWS_AS(step(current, current), lineage::no_next_method);
      },
      [](state&, owner& current) {
        current.reset();
        current = std::make_unique<busy>();
      },
      after([](idle&, owner&) { FAIL("it got a busy state"); }));
}

TEST_CASE("no_next_method names the class of an object that has been deleted") {
  open_generic<nodes, void(virtual_<node&>), lineage::partial> destroy{};
  lineage::extension const added = destroy.add([](auto next, node& n) {
    delete &n;
    next();
  });
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks)
  CHECK(contains(message_of<lineage::no_next_method>([&] { destroy(*new leaf); }), "leaf)"));
}

TEST_CASE("before and after methods leave the caller's rvalue to the primary method") {
  with_both<nodes, std::string_view(virtual_<node const&>, std::string&&)>(
      [](auto const& view) {
        std::string text(long_text);
        char const* const characters = text.data();
        char const* const seen = view(leaf(), std::move(text)).data();
        CHECK(seen == characters);
      },
      [](node const&, std::string&& text) { return std::string_view(text); },
      before([](leaf const&, std::string&& text) { text.clear(); }),
      after([](leaf const&, std::string const& text) { CHECK(text == long_text); }));
}

TEST_CASE("after methods see the value that the primary method has moved from") {
  constexpr auto look = [](node const&, std::string const& text) { CHECK(text == long_text); };
  constexpr auto take = [](node const&, std::string&& text) { return std::move(text); };
  constexpr auto check = [](auto const& g) { CHECK(g(leaf(), std::string(long_text)) == long_text); };
  using taking = std::string(virtual_<node const&>, std::string&&);
  with_both<nodes, taking>(check, take, after(look), after([](leaf const&, std::string&& text) { text.clear(); }));
  with_both<nodes, taking>(check, take, after(look), lineage::around([](auto next, leaf const&, std::string const&) {
                             static_cast<void>(next());
                             return next();
                           }));
}

TEST_CASE("an on method gets the caller's alternative, although an after method runs") {
  using value = std::variant<leaf, std::string>;
  auto const view = generic<nodes, char const*(virtual_<value&&>)>(
      [](leaf const&) { return ""; }, lineage::on<std::string>([](auto&& text) { return text.data(); }),
      after([](std::string const& text) { CHECK(text == long_text); }));
  value given{std::string(long_text)};
  char const* const characters = std::get<std::string>(given).data();
  char const* const seen = view(std::move(given));
  CHECK(seen == characters);
}

TEST_CASE("the primary method gets the caller's smart pointer, although before and after methods run") {
  using pointer = std::shared_ptr<node>;
  with_both<nodes, pointer && (virtual_<pointer&&>)>(
      [](auto const& same) {
        pointer given = std::make_shared<leaf>();
        pointer const& returned = same(static_cast<pointer&&>(given));
        CHECK(&returned == &given);
        CHECK(given.use_count() == 1);
      },
      [](pointer&& p) -> pointer&& { return std::move(p); }, before([](pointer&& p) { p.reset(); }),
      after([](leaf const&) {}));
  with_both<nodes, pointer(virtual_<pointer&&>)>(
      [](auto const& take) { CHECK(take(std::make_shared<leaf>()).use_count() == 1); },
      [](pointer&& p) { return std::move(p); }, after([](pointer const& p) { CHECK(p.use_count() == 2); }));
}

TEST_CASE("a method takes a reference where the signature has a raw pointer") {
  with_both<nodes, int(virtual_<node*&>)>(
      [](auto const& g) {
        leaf one;
        node other;
        node* slot = &one;
        CHECK(g(slot) == 1);
        CHECK(g(slot = &other) == 0);
        CHECK(g(slot = nullptr) == -1);
      },
      [](node const&) { return 0; }, lineage::on<leaf>([](node&) { return 1; }), [](std::nullptr_t) { return -1; });
}
