// Guards that change the subjects of their match.
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include <string>

#include "support/catch.hpp"

using lineage::match, lineage::no_applicable_method, lineage::try_match, lineage::when;

namespace {

struct pending {
  int result = 5;
};
struct thunk : pending {};
struct promise : pending {};

using value = std::variant<int, thunk, promise, std::string>;

/// A guard that gives `subject` another value.
auto assigning(value& subject, value const& other, bool answer) {
  return [&subject, other, answer](auto const&...) {
    subject = other;
    return answer;
  };
}

constexpr auto size_of = [](auto const& held) { return sizeof held; };

}  // namespace

TEST_CASE("after a guard says no, a template gets the new alternative if it was compiled for it") {
  auto const after_change_to = [](value const& other) {
    value v = thunk{};
    return match<std::size_t>(v)([](int) { return 0U; }, when(assigning(v, other, false), [](thunk) { return 0U; }),
                                 size_of);
  };
  CHECK(after_change_to("text") == sizeof(std::string));
  CHECK_THROWS_AS(after_change_to(1), no_applicable_method);
}

TEST_CASE("a template that ties its subjects lets pass a changed pair that it does not take") {
  value a = thunk{};
  value const b = "text";
  CHECK(match(a, b)([](int, std::string const&) { return 1; },
                    when(assigning(a, 1, false), [](thunk, lineage::anything) { return 2; }),
                    []<class T>(T const&, T const&) { return 3; }, [](value const&, value const&) { return 4; }) == 4);
}

TEST_CASE("a guard that says yes must leave its arm an alternative") {
  value v = thunk{};
  CHECK_THROWS_AS(try_match(v)(when(assigning(v, 1, true), [](thunk) {})), no_applicable_method);
  CHECK_THROWS_AS(try_match(v)(when(assigning(v, "text", true), [](auto const&) {})), no_applicable_method);
  CHECK(try_match(v)(when(assigning(v, 1, true), [](value const& whole) { return whole.index(); })) == 0U);
  v = thunk{};
  auto const is_new = [](pending const& p) { return p.result == 6; };
  CHECK(try_match(v)(when(assigning(v, promise{{6}}, true), when(is_new, is_new))) == true);
}
