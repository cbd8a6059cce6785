// Which method gets the caller's own rvalue, and which a copy.
#include <functional>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>
#include <vector>

#include "support/catch.hpp"

using lineage::after, lineage::anything, lineage::before, lineage::generic, lineage::open_generic, lineage::virtual_;

namespace {

struct node {
  virtual ~node() = default;
};
struct leaf : node {};
struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<node, leaf>> {};

/// Knows how many copies lie between it and the caller's object.
struct parcel {
  int copies = 0;

  parcel() = default;
  parcel(parcel const& other) : copies(other.copies + 1) {}
  parcel(parcel&& other) noexcept : copies(std::exchange(other.copies, -100)) {}
};

/// C++ calls it copyable, but a copy does not compile.
using boxes = std::vector<std::unique_ptr<int>>;

struct pen {
  int ink = 1;

  pen() = default;
  pen(pen const&) = default;
  virtual ~pen() = default;
  [[nodiscard]] virtual int width() const { return 1; }
};
struct brush : pen {
  [[nodiscard]] int width() const override { return 9; }
};

struct coins;
struct coin : lineage::tagged<coins> {};
struct penny : coin {};
struct coins : lineage::hierarchy<lineage::c3, lineage::deduced<coin, penny>> {};

struct token {
  int kind;
};
struct number : token {
  int value;
};

}  // namespace

template <>
struct lineage::kinds<token> {
  static constexpr int of(token const& t) { return t.kind; }
  using cases = boost::mp11::mp_list<kind<0, token>, kind<1, number>>;
};

namespace {

struct tokens : lineage::hierarchy<lineage::c3, lineage::deduced<token, number>> {};

template <class H, class Signature>
void with_both(auto const& check, auto... methods) {
  check(generic<H, Signature>(methods...));
  check(open_generic<H, Signature>{methods...});
}

boxes two_boxes() { return boxes(2); }

}  // namespace

TEST_CASE("a copy that no method would see is not even compiled") {
  constexpr auto count = [](node const&, boxes all) { return all.size(); };  // NOLINT(performance-*)
  constexpr auto look = before([](leaf const&, boxes const& all) { CHECK(all.size() == 2); });
  constexpr auto log = after([](leaf const&, anything) {});
  CHECK(generic<nodes, std::size_t(virtual_<node const&>, boxes)>(count, look, log)(leaf(), two_boxes()) == 2);

  constexpr auto bind = [](node const&, boxes&& all) { return all.size(); };
  using binding = std::size_t(virtual_<node const&>, boxes&&);
  CHECK(generic<nodes, binding>(bind, look, log)(leaf(), two_boxes()) == 2);
  CHECK(generic<nodes, binding>(lineage::on<node>([](auto&, auto&& all) { return all.size(); }), look)(
            leaf(), two_boxes()) == 2);
  CHECK(generic<nodes, binding, lineage::combine::fold<std::plus<>>>(
            bind, [](leaf const&, boxes const& all) { return all.size(); })(leaf(), two_boxes()) == 4);

  constexpr auto replace = [](auto next, leaf const&, boxes const&) { return next(boxes(5)); };
  CHECK(generic<nodes, std::size_t(virtual_<node const&>, boxes)>(count, replace)(leaf(), two_boxes()) == 5);
}

TEST_CASE("only the last method of a combination gets the caller's rvalue") {
  std::vector<int> seen;
  generic<nodes, void(virtual_<node const&>, parcel&&), lineage::combine::each>(
      [&](node const&, parcel&& p) { seen.push_back(parcel(std::move(p)).copies); },
      [&](leaf const&, parcel&& p) { seen.push_back(parcel(std::move(p)).copies); })(leaf(), parcel());
  CHECK(seen == std::vector{1, 0});
}

TEST_CASE("a fold that may refer to an argument keeps the last method from moving it") {
  struct first_copies {
    int const* operator()(int const* first, int const* /*second*/) const { return first; }
  };
  parcel given;
  int const* const kept =
      generic<nodes, int const*(virtual_<node const&>, parcel&&), lineage::combine::fold<first_copies>>(
          [](leaf const&, parcel const& p) { return &p.copies; },
          [](node const&, parcel&& p) -> int const* {
            parcel const taken(std::move(p));
            return nullptr;
          })(leaf(), static_cast<parcel&&>(given));
  CHECK(*kept == 0);
}

TEST_CASE("a primary method that gets the caller's pointer still learns that a before method has changed it") {
  using owner = std::shared_ptr<node>;
  owner given = std::make_shared<leaf>();
  with_both<nodes, void(virtual_<owner&>)>(
      [&](auto const& g) {
        given = std::make_shared<leaf>();
        CHECK_THROWS_AS(g(given), lineage::no_next_method);
      },
      [](node&) { FAIL("the object is gone"); }, before([](owner& p) { p.reset(); }));
}

TEST_CASE("a const rvalue is never copied") {
  with_both<nodes, int(virtual_<node const&>, parcel const&&)>(
      [](auto const& g) { CHECK(g(leaf(), parcel()) == 0); }, [](node const&, parcel const&& p) { return p.copies; },
      [](auto next, leaf const&, parcel const&& p) { return p.copies + next(); });
}

TEST_CASE("a polymorphic rvalue is copied only if the copy is whole") {
  with_both<nodes, int(virtual_<node const&>, pen&&)>(
      [](auto const& g) {
        CHECK(g(leaf(), brush()) == 18);
        CHECK(g(leaf(), pen()) == 2);
      },
      [](node const&, pen&& p) { return p.width(); },
      [](auto next, leaf const&, pen&& p) { return p.width() + next(); },
      before([](leaf const&, pen&& p) { p.ink = p.width() - 1; }),
      after([](leaf const&, pen&& p) { CHECK(p.ink == (p.width() == 1 ? 1 : 8)); }));
}

TEST_CASE("an rvalue keeps its tag, and the class that its kind claims") {
  with_both<nodes, bool(virtual_<node const&>, coin&&)>(
      [](auto const& g) { CHECK(g(leaf(), lineage::instance<penny>())); },
      [](node const&, coin&& c) { return lineage::is<coins, penny>(c); },
      [](auto next, leaf const&, coin&&) { return next(); });
  with_both<tokens, int(virtual_<token const&>, token&&)>(
      [](auto const& g) { CHECK(g(number{{1}, 0}, number{{1}, 7}) == 7); },
      [](token const&, token&& t) { return lineage::as<tokens, number>(&t)->value; },
      [](auto next, number const&, token&&) { return next(); });
}

TEST_CASE("a template that binds a move-only rvalue leaves it to later methods") {
  using owner = std::unique_ptr<int>;
  auto const g = generic<nodes, int(virtual_<node const&>, owner&&)>(
      [](node const&, owner taken) { return *taken; }, lineage::on<leaf>([](auto next, auto const&, owner&& p) {
        ++*p;
        return next();
      }),
      before(lineage::on<leaf>([](auto const&, owner&& p) { *p *= 2; })));
  CHECK(g(leaf(), std::make_unique<int>(3)) == 7);
}

TEST_CASE("a template gets a copy only if it could move from it") {
  constexpr auto named = after(lineage::on<leaf>([](auto const&, boxes const& all) { CHECK(all.size() == 2); }));
  constexpr auto deduced =
      lineage::on<leaf>([](auto next, auto const&, auto const& all) { return all.size() + next(); });
  CHECK(generic<nodes, std::size_t(virtual_<node const&>, boxes&&)>(
            [](node const&, boxes const& all) { return all.size(); }, named, deduced)(leaf(), two_boxes()) == 4);

  constexpr auto moves = lineage::on<leaf>([](auto next, auto const&, auto&& p) {
    static_assert(std::is_same_v<decltype(p), parcel&&>);
    return parcel(std::forward<decltype(p)>(p)).copies + next();
  });
  CHECK(generic<nodes, int(virtual_<node const&>, parcel&&)>([](node const&, parcel const& p) { return p.copies; },
                                                             moves)(leaf(), parcel()) == 1);
}
