// No conversion inside the library shortens a temporary's life, or moves from what it only looks at.
#include <lineage/grouped.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "support/staff.hpp"

using namespace office;
using lineage::call_grouped, lineage::on;

// NOLINTBEGIN(bugprone-return-const-ref-from-parameter): how long those references last is what is tested
namespace {

/// Counts the objects that are alive.
struct witness {
  static inline int alive = 0;
  int value;

  witness(int given) : value(given) { ++alive; }  // NOLINT(google-explicit-constructor)
  witness(witness const& other) : value(other.value) { ++alive; }
  witness& operator=(witness const&) = delete;
  ~witness() { --alive; }
};

using value = std::variant<std::string, double>;
struct values : lineage::hierarchy<lineage::c3, class_<std::string>, class_<double>> {};

/// A range whose elements are made by a function, each time that they are read.
template <class F>
struct made_range {
  struct iterator {
    using difference_type = std::ptrdiff_t;
    using value_type = std::remove_cvref_t<std::invoke_result_t<F const&, std::size_t>>;

    F const* make = nullptr;
    difference_type at = 0;

    decltype(auto) operator[](difference_type n) const { return (*make)(static_cast<std::size_t>(at + n)); }
    decltype(auto) operator*() const { return (*this)[0]; }
    iterator& operator+=(difference_type n) { return at += n, *this; }
    iterator& operator-=(difference_type n) { return *this += -n; }
    iterator& operator++() { return *this += 1; }
    iterator& operator--() { return *this -= 1; }
    iterator operator++(int) { return {make, at++}; }
    iterator operator--(int) { return {make, at--}; }
    friend iterator operator+(iterator i, difference_type n) { return i += n; }
    friend iterator operator+(difference_type n, iterator i) { return i += n; }
    friend iterator operator-(iterator i, difference_type n) { return i -= n; }
    friend difference_type operator-(iterator a, iterator b) { return a.at - b.at; }
    friend auto operator<=>(iterator, iterator) = default;
  };

  F make;
  std::ptrdiff_t count;

  [[nodiscard]] iterator begin() const { return {&make, 0}; }
  [[nodiscard]] iterator end() const { return {&make, count}; }
};

template <class F>
made_range<F> three_of(F make) {
  return {make, 3};
}

std::string const long_text = "a text that is too long for the small buffer";

int alive_after(witness const& /*result*/) { return witness::alive; }

witness const& erased(lineage::next_method<witness const&(witness const&)> next, section_head& /*head*/,
                      witness const& given) {
  CHECK(alive_after(next(5)) == 2);
  return given;
}

}  // namespace

TEST_CASE_METHOD(people, "a temporary made for next lives to the end of the caller's expression") {
  auto const pick = lineage::generic<staff, witness const&(virtual_<employee&>, witness const&)>(
      [](employee&, witness const& given) -> witness const& { return given; },
      [](auto next, programmer&, witness const& given) -> witness const& {
        CHECK(alive_after(next(5)) == 2);
        CHECK(next({7}).value == 7);
        return given;
      },
      erased);
  CHECK(pick(pat, 1).value == 1);
  CHECK(pick(sam, 1).value == 1);
  CHECK(witness::alive == 0);
}

TEST_CASE("an on method that takes the whole variant gets the caller's, and may assign to it") {
  value text = long_text;
  value other = 1.5;
  auto const where = lineage::generic<values, void const*(virtual_<value const&>)>(
      on<std::string>([](auto next, value const& whole) { return next() == &whole ? &whole : nullptr; }),
      on<anything>([](value const& whole) { return &whole; }));
  CHECK(where(text) == &text);
  CHECK(where(other) == &other);

  auto const mixed = lineage::generic<values, bool(virtual_<value const&>, virtual_<value const&>)>(
      on<anything, anything>([&](auto const& exact, value const& whole) {
        return &whole == &other && !std::is_same_v<decltype(exact), value const&>;
      }));
  CHECK(mixed(text, other));

  auto const swap = lineage::generic<values, void(virtual_<value&>, virtual_<value&>), lineage::partial>(
      lineage::recursive(on<std::string, double>([](auto, value& a, value& b) { std::swap(a, b); })));
  swap(text, other);
  CHECK(text == value(1.5));
  CHECK(other == value(long_text));
}

TEST_CASE("an on method's overload for the alternative still beats the one for the variant") {
  struct overloads {
    int operator()(double /*exact*/) const { return 1; }
    int operator()(value const& /*whole*/) const { return 2; }
  };
  auto const g = lineage::generic<values, int(virtual_<value const&>)>(on<anything>(overloads{}));
  CHECK(g(1.5) == 1);
  CHECK(g("text") == 2);
}

TEST_CASE("a grouped call moves from an element only to make its call") {
  auto const length = lineage::generic<values, std::size_t(virtual_<value const&>)>(
      [](double) { return std::size_t{0}; }, [](std::string const& text) { return text.size(); });
  std::vector<std::size_t> const expected(3, long_text.size());
  std::vector<std::size_t> lengths(3);

  std::vector<std::string> words(3, long_text);
  call_grouped(length, three_of([&](std::size_t i) -> std::string&& { return std::move(words[i]); }), lengths);
  CHECK(lengths == expected);

  std::vector<value> held(3, long_text);
  call_grouped(length, three_of([&](std::size_t i) { return std::move(held[i]); }), lengths);
  CHECK(lengths == expected);
}

TEST_CASE("a grouped call keeps alive the owner that it reaches an object through") {
  auto const name = lineage::generic<staff, std::string(virtual_<employee&>)>(&employee::name);
  int made = 0;
  std::vector<std::string> names(3);
  call_grouped(name, three_of([&](std::size_t) { return ++made, std::make_shared<instance<manager>>(); }), names);
  CHECK(names == std::vector<std::string>(3, "someone"));
  CHECK(made == 3);
}

TEST_CASE_METHOD(people, "a view may be made from whatever outlives the call") {
  auto const text = lineage::generic<staff, std::string_view(virtual_<employee&>)>(
      &employee::name, [](manager&) { return "literal"; },
      [](contractor& c) -> std::string&& { return std::move(c.agency); },
      [](programmer&) { return lineage::tag_v<staff, programmer>.name(); });
  CHECK(text(eve) == "someone");
  CHECK(text(max) == "literal");
  CHECK(text(lee) == "acme");
  CHECK(text(pat) == "office::programmer");

  auto const digits = lineage::generic<staff, std::span<int const>(virtual_<manager&>)>(
      [](manager& m) { return std::span(&m.reports, 1); });
  CHECK(digits(max).data() == &max.reports);
}

TEST_CASE("a view made from a temporary owner is known to dangle") {
  using lineage::detail::returns_as;
  using std::string, std::string_view;
  STATIC_REQUIRE(!returns_as<string, string_view>);
  STATIC_REQUIRE(!returns_as<string const, string_view>);
  STATIC_REQUIRE(!returns_as<std::vector<int>, std::span<int const>>);
  STATIC_REQUIRE(!returns_as<std::array<int, 2>, std::span<int const>>);
  STATIC_REQUIRE(!returns_as<string, std::optional<string_view>>);
  STATIC_REQUIRE(!returns_as<string, std::variant<int, string_view>>);
  STATIC_REQUIRE(!returns_as<std::optional<string>, std::optional<string_view>>);
  STATIC_REQUIRE(!returns_as<std::pair<int, string>, std::pair<int, string_view>>);
  STATIC_REQUIRE(returns_as<string, std::optional<string>>);
  STATIC_REQUIRE(returns_as<string, std::variant<string, string_view>>);
  STATIC_REQUIRE(returns_as<string_view, std::optional<string_view>>);
  STATIC_REQUIRE(returns_as<std::pair<int, string&>, std::pair<int, string_view>>);
  STATIC_REQUIRE(returns_as<std::array<int, 2>, std::optional<std::array<int, 2>>>);
}
// NOLINTEND(bugprone-return-const-ref-from-parameter)
