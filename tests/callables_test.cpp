// Each form of call operator serves alike as a method, an arm and a guard.
#include <lineage/match.hpp>
#include <lineage/open.hpp>

#include "support/catch.hpp"

namespace {

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle>> {};

using signature = int(lineage::virtual_<shape&>);

struct no_state {};
struct state {
  int unused = 0;
};

template <class Base>
struct on_const_lvalue : Base {
  int operator()(circle& /*unused*/) const& noexcept { return 1; }
};

template <class Base>
struct on_mutable final : Base {
  int operator()(circle& /*unused*/) { return 1; }
};

template <class Base>
struct on_lvalue : Base {
  int operator()(circle& /*unused*/) & { return 1; }
};

struct on_rvalue {
  int operator()(circle& /*unused*/) && { return 1; }
};

struct with_helpers {
  int operator()(int n) const { return n; }
  int operator()(circle& /*unused*/) const { return 10; }
  int operator()(auto next, circle& c) const { return (*this)(c) + (*this)(2) + next(); }
};

template <class F>
void check_in_match() {
  circle wheel;
  shape& s = wheel;
  CHECK(lineage::try_match(s)(F{}) == 1);
  CHECK(lineage::try_match(s)(lineage::when(F{}, F{})) == 1);
}

template <class F>
void check_everywhere() {
  check_in_match<F>();
  circle wheel;
  shape& s = wheel;
  constexpr auto otherwise = [](shape&) { return 0; };
  CHECK(lineage::try_match(s)(lineage::on_each<circle>(F{})) == 1);
  CHECK(lineage::generic<shapes, signature>(otherwise, F{})(s) == 1);
  CHECK(lineage::generic<shapes, signature>(otherwise, lineage::on<circle>(F{}), lineage::before(F{}))(s) == 1);
  lineage::open_generic<shapes, signature> opened{otherwise};
  lineage::extension const added = opened.add(F{});
  CHECK(opened(s) == 1);
}

}  // namespace

TEST_CASE("a call operator may have any qualifier that an lvalue meets") {
  check_everywhere<on_const_lvalue<no_state>>();
  check_everywhere<on_const_lvalue<state>>();
  check_everywhere<on_mutable<no_state>>();
  check_everywhere<on_mutable<state>>();
  check_everywhere<on_lvalue<no_state>>();
  check_everywhere<on_lvalue<state>>();
}

TEST_CASE("an arm or a guard, which runs once, may need an rvalue") { check_in_match<on_rvalue>(); }

TEST_CASE("an operator with auto next may have overloads that help it") {
  circle wheel;
  shape& s = wheel;
  CHECK(lineage::generic<shapes, signature>([](shape&) { return 100; }, with_helpers{})(s) == 112);
}

// These have external linkage, so GCC would warn if the type of next or self were hidden.
namespace callables_test {

struct part {
  virtual ~part() = default;
};
struct bolt : part {};
struct parts : lineage::hierarchy<lineage::c3, lineage::deduced<part, bolt>> {};

inline constexpr auto weigh = lineage::generic<parts, int(lineage::virtual_<part&>, int)>(
    [](part&, int n) { return n; }, lineage::recursive([](auto self, auto next, bolt& b, int n) {
      return [self, next, &b, n] { return n == 0 ? next(7) : self(b, n - 1); }();
    }));

}  // namespace callables_test

TEST_CASE("a lambda in an inline generic may capture next and self") {
  callables_test::bolt one;
  CHECK(callables_test::weigh(one, 2) == 7);
}
