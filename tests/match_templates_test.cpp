// Arms of a match that are templates, overload sets or pointers.
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include <concepts>
#include <memory>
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

namespace {

template <class... Fs>
struct sealed final : Fs... {
  using Fs::operator()...;
};

template <class... Fs>
sealed(Fs...) -> sealed<Fs...>;

template <class T>
concept some_class = std::is_class_v<T>;

enum colour { red };
enum small : unsigned char { tiny };

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};

using mixed = std::variant<int, char, float, colour, small, char const*, std::string, circle, std::unique_ptr<int>>;

/// For each alternative, what the arm returns, or a dot.
template <class Arm>
std::string results_of(Arm arm) {
  mixed all[] = {1, 'c', 1.5F, red, tiny, "text", std::string(), circle(), std::unique_ptr<int>()};
  std::string out;
  for (mixed& one : all) out += try_match(one)(arm).value_or('.');
  return out;
}

template <class... Fs>
std::string results_of_overloads(Fs... overloads) {
  std::string const out = results_of(overloaded{overloads...});
  CHECK(results_of(sealed{overloads...}) == out);
  return out;
}

}  // namespace

TEST_CASE("overloads convert no alternative, though they be final or mutable") {
  CHECK(results_of_overloads([](int) { return 'i'; }, [](shape const&) { return 's'; }) == "i......s.");
  CHECK(results_of_overloads([](int&) { return 'i'; }, [](int const&) { return 'c'; }, [](bool) { return 'b'; }) ==
        "i........");
  CHECK(results_of_overloads([](shape&) { return 's'; }, [](circle&) { return 'c'; },
                             [](std::string const&) { return 't'; }) == "......tc.");
  CHECK(results_of_overloads([](double) { return 'd'; }, [](unsigned char) { return 'u'; },
                             [](char const*) { return 'p'; }) == ".....p...");
  CHECK(results_of_overloads([](int) mutable { return 'i'; }, [](double) mutable { return 'd'; },
                             [](std::string_view) mutable { return 'v'; }) == "i........");
}

TEST_CASE("an overload on anything takes what the others would have to convert") {
  constexpr auto rest = [](lineage::anything) { return '*'; };
  CHECK(results_of_overloads([](int) { return 'i'; }, [](std::string_view) { return 'v'; }, rest) == "i********");
  CHECK(results_of_overloads([](long) { return 'l'; }, [](float) { return 'f'; }, rest) == "**f******");
  CHECK(results_of_overloads([](int) mutable { return 'i'; }, [](lineage::anything) mutable { return '*'; }) ==
        "i********");
  CHECK(results_of_overloads([](std::string_view) mutable { return 'v'; },
                             [](lineage::anything) mutable { return '*'; }) == "*********");
  CHECK(pairs_taken_by(overloaded{[](int, int) {}, [](lineage::anything, lineage::anything) {}}) ==
        "xxxx xxxx xxxx xxxx ");
  CHECK(results_of(lineage::on_each<int, circle>(overloaded{[](int) { return 'i'; }, rest})) == "i......*.");
}

TEST_CASE("one overload must take all the alternatives as they are") {
  auto const chosen = [](value const& a, value const& b, auto... more) {
    overloaded const all{[](int, int) { return 'i'; }, [](double, double) { return 'd'; }, more...};
    return try_match(a, b)(all).value_or('.');
  };
  constexpr auto rest = [](lineage::anything, lineage::anything) { return '*'; };
  CHECK(chosen(1, 2.5) == '.');
  CHECK(chosen(1, 2.5, rest) == '*');
  CHECK(chosen(1, 2.5, rest, [](int, lineage::anything) { return 'h'; }) == 'h');
}

TEST_CASE("a pointer may gain const") {
  auto const taken = [](auto arm) {
    std::variant<char*, circle*, int**> all[] = {static_cast<char*>(nullptr), static_cast<circle*>(nullptr),
                                                 static_cast<int**>(nullptr)};
    std::string out;
    for (auto& one : all) out += try_match(one)(arm).value_or('.');
    return out;
  };
  constexpr auto text = [](char const*) { return 'c'; };
  constexpr auto base = [](shape*) { return 's'; };
  constexpr auto table = [](int const* const*) { return 'i'; };
  CHECK(taken(overloaded{text, base, table}) == "c.i");
  CHECK(taken(sealed{text, base, table}) == "c.i");
}

TEST_CASE("an overload on a subclass is no mistake if it is not meant for these subjects") {
  circle wheel;
  shape& s = wheel;
  CHECK(match(s, s)(overloaded{[](shape&, shape&) { return 1; }, [](circle&, int) { return 2; }}) == 1);
  constexpr auto any = [](shape&) { return 1; };
  CHECK(match(s)(overloaded{any, [](std::shared_ptr<circle> const&) { return 2; }}) == 1);
  CHECK(match(s)(sealed{any, [](circle*) { return 2; }}) == 1);
}

#ifndef __NVCC__  // It takes these constraints for a plain auto.
TEST_CASE("a constraint is asked about each alternative") {
  CHECK(results_of([](std::copyable auto const&) { return 'c'; }) == "cccccccc.");
  CHECK(results_of(overloaded{[](std::copyable auto const&) { return 'c'; }, [](lineage::anything) { return '*'; }}) ==
        "cccccccc*");
  constexpr auto of_class = [](some_class auto const&) { return 'c'; };
  CHECK(results_of(of_class) == "......ccc");
  CHECK(results_of(overloaded{[](int) { return 'i'; }, of_class}) == "i.....ccc");
  CHECK(match(value(1))(of_class, [](int) { return 'i'; }, [](double) { return 'd'; }) == 'i');
}
#endif

// The manual does not promise this. nvcc and GCC 11 instantiate a mutable template with a probe.
#if !defined(__NVCC__) && __GNUC__ != 11
TEST_CASE("a mutable template is compiled only for what reaches it") {
  std::variant<int, std::string> const text = "text";
  constexpr auto number = [](int) { return std::size_t{0}; };
  CHECK(match(text)(number, [](auto const& s) mutable { return s.size(); }) == 4);
  CHECK(match(text)(number, [](auto s) mutable { return s.append("s").size() - 1; }) == 4);
  CHECK(match(text)(number, [](auto&& s) mutable { return s.size(); }) == 4);
  circle const wheel;
  shape const& some = wheel;
  CHECK(match(some)([](auto& s) mutable -> decltype(auto) { return static_cast<shape const*>(&s); }) == &some);
  CHECK(match(text, some)([](int, shape const&) { return std::size_t{0}; },
                          [](auto const& s, shape const&) mutable { return s.size(); }) == 4);
}
#endif

TEST_CASE("a final template is compiled only for what reaches it") {
  std::variant<int, std::string> const text = "text";
  constexpr auto number = [](int) { return std::size_t{0}; };
  CHECK(match(text)(number, sealed{[](auto const& s) { return s.size(); }}) == 4);
#ifndef __NVCC__  // It instantiates the template to take the address of the other overload.
  CHECK(match(text)(sealed{number, [](auto&& s) { return s.size(); }}) == 4);
#endif
}
