// Arms of a match that are templates, overload sets or pointers.
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "support/catch.hpp"

using lineage::match, lineage::try_match, lineage::when;

namespace {

template <class... Fs>
struct overloaded : Fs... {
  using Fs::operator()...;
};

template <class... Fs>
overloaded(Fs...) -> overloaded<Fs...>;

using value = std::variant<int, double, std::string, std::vector<int>>;

/// For each pair of alternatives, whether the arm runs.
template <class Arm>
std::string pairs_taken_by(Arm const& arm) {
  value const all[] = {1, 2.5, std::string("three"), std::vector<int>{4}};
  std::string out;
  for (value const& a : all) {
    for (value const& b : all) out += try_match(a, b)(arm) ? 'x' : '.';
    out += ' ';
  }
  return out;
}

}  // namespace

TEST_CASE("a template converts no alternative") {
  CHECK(pairs_taken_by([](double, auto const&) {}) == ".... xxxx .... .... ");
  CHECK(pairs_taken_by([](double, std::integral auto) {}) == ".... x... .... .... ");
  CHECK(pairs_taken_by([](std::integral auto, int) {}) == "x... .... .... .... ");
  CHECK(pairs_taken_by([]<class T>(double, std::vector<T> const&) {}) == ".... ...x .... .... ");
  CHECK(pairs_taken_by([](std::integral auto, std::floating_point auto) {}) == ".x.. .... .... .... ");
}

TEST_CASE("a template may tie its subjects together") {
  constexpr auto same = []<class T>(T const&, T const&) {};
  CHECK(pairs_taken_by(same) == "x... .x.. ..x. ...x ");
  CHECK(pairs_taken_by(when([]<class T>(T const&, T const&) { return std::is_scalar_v<T>; }, same)) ==
        "x... .x.. .... .... ");
  auto const equal = [](value const& a, value const& b) {
    return match(a, b)([]<class T>(T const& x, T const& y) { return x == y; },
                       [](auto const&, auto const&) { return false; });
  };
  CHECK(equal(std::string("a"), std::string("a")));
  CHECK(!equal(1, 2));
  CHECK(!equal(1, 1.0));
}

TEST_CASE("an overload set takes what one of its overloads takes as it is") {
  CHECK(pairs_taken_by(overloaded{[](int, auto const&) {}, [](double, double) {}}) == "xxxx .x.. .... .... ");
  CHECK(pairs_taken_by(overloaded{[](double, lineage::anything) {}, [](std::string_view, int) {}}) ==
        ".... xxxx .... .... ");
  constexpr auto named = overloaded{[](double) { return 1; }, [](std::string const&) { return 2; }};
  CHECK(try_match(value(1))(named) == std::nullopt);
  CHECK(try_match(value(std::string()))(named) == 2);
  CHECK(try_match(value(1))(overloaded{[](double) { return 1; }, [](std::integral auto) { return 2; }}) == 2);
}

TEST_CASE("a null pointer as an arm or a guard raises") {
  bool (*const null)(int) = nullptr;
  bool (*const is_odd)(int) = [](int n) { return n % 2 != 0; };
  CHECK(try_match(value(1))(is_odd) == true);
  CHECK(try_match(value(2.5))(null) == std::nullopt);
  CHECK_THROWS_AS(try_match(value(1))(null), lineage::no_applicable_method);
  CHECK_THROWS_AS(try_match(value(1))(when(null, is_odd)), lineage::no_applicable_method);
}
