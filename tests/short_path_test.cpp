// A generic of plain lambdas on one argument is compiled another way, and must behave as any other does.
#include <lineage/inspect.hpp>

#include <string>

#include "support/catch.hpp"

using lineage::generic, lineage::virtual_;

namespace {

struct node {
  int kind;
};

template <int I>
struct nth : node {
  constexpr nth() : node{I} {}
};

template <class Generic>
constexpr bool takes_short_path = false;

template <class H, class Declared, class Options, class Bundle, class Plain>
constexpr bool takes_short_path<lineage::detail::generic_function<H, Declared, Options, Bundle, Plain>> =
    std::is_base_of_v<lineage::detail::nothing_to_report,
                      typename lineage::detail::path_of<H, Declared, Options, Bundle>::type>;

}  // namespace

template <>
struct lineage::kinds<node> {
  static constexpr int of(node const& n) { return n.kind; }

  template <int... Is>
  static auto list(std::integer_sequence<int, Is...>) -> boost::mp11::mp_list<kind<Is, nth<Is>>...>;

  using cases = decltype(list(std::make_integer_sequence<int, 12>()));
};

namespace {

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<node>, lineage::kinds<node>::cases>> {
};

template <class Generic>
char outcome(Generic const& g, node const& given) {
  try {
    return static_cast<char>(g(given, 'a'));
  } catch (lineage::unknown_class const&) {
    return '?';
  } catch (lineage::no_applicable_method const&) {
    return '-';
  }
}

/// The outcome of a call for each class, with that for a kind that no class has before and after them.
template <class Generic>
std::string outcomes(Generic const& g) {
  return [&]<int... Is>(std::integer_sequence<int, Is...>) {
    return std::string{outcome(g, node{-1}), outcome(g, nth<Is>())..., outcome(g, node{12})};
  }(std::make_integer_sequence<int, 12>());
}

template <class... Methods>
std::string on_both_paths(Methods... methods) {
  using signature = int(virtual_<node const&>, int);
  auto plain = generic<nodes, signature, lineage::partial>(methods...);
  auto listed = generic<nodes, signature, lineage::partial>(lineage::methods(methods...));
  STATIC_REQUIRE(takes_short_path<decltype(plain)>);
  STATIC_REQUIRE(!takes_short_path<decltype(listed)>);
  CHECK(outcomes(plain) == outcomes(listed));
  CHECK(plain.applies_to(node{1}) == listed.applies_to(node{1}));
  CHECK(lineage::table_of(plain) == lineage::table_of(listed));
  return outcomes(plain);
}

template <int I>
struct letter {
  int operator()(nth<I> const& /*n*/, int first) const { return first + I; }
};

}  // namespace

TEST_CASE("a few plain methods, with and without a default") {
  CHECK(on_both_paths(letter<1>(), letter<4>()) == "?-b--e-------?");
  CHECK(on_both_paths(letter<1>(), [](node const&, int) { return int{'.'}; }) == "?.b..........?");
  CHECK(on_both_paths([mark = '!'](lineage::anything, int) { return mark; }, letter<11>()) == "?!!!!!!!!!!!l?");
}

TEST_CASE("more plain methods than one function calls") {
  auto const with_state = [mark = '!'](nth<10> const&, int) { return mark; };
  CHECK(on_both_paths(letter<0>(), letter<1>(), letter<2>(), letter<3>(), letter<4>(), letter<5>(), letter<6>(),
                      letter<7>(), with_state) == "?abcdefgh--!-?");
}
