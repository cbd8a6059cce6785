// Two files that are compiled with and without optimization share functions, and the linker keeps one copy of each. So
// a function must mean the same in both, although the two choose a method or an arm in different ways.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>

#include <utility>

#include "expect.hpp"

struct node {
  int kind;
};

template <int N>
struct leaf : node {};

inline constexpr int leaves = 9;

template <int... Ns>
using numbers = std::integer_sequence<int, Ns...>;

template <int... Ns>
auto list_cases(numbers<Ns...>) -> boost::mp11::mp_list<lineage::kind<Ns, leaf<Ns>>...>;

template <>
struct lineage::kinds<node> {
  static constexpr int of(node const& n) { return n.kind; }
  using cases = decltype(list_cases(std::make_integer_sequence<int, leaves>{}));
};

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<node>, lineage::kinds<node>::cases>> {
};

using signature = int(lineage::virtual_<node const&>);

namespace {

template <int... Ns>
void try_methods(node const& n, int expected, numbers<Ns...> /*methods*/) {
  int const zero = 0 * n.kind;
  auto const plain = lineage::generic<nodes, signature>([](leaf<Ns> const&) { return Ns; }...);
  auto const with_state = lineage::generic<nodes, signature>([zero](leaf<Ns> const&) { return zero + Ns; }...);
  auto const with_next = lineage::generic<nodes, signature>([](node const&) { return 0; },
                                                            [](auto next, leaf<Ns> const&) { return next() + Ns; }...);
  expect(plain(n) == expected, "plain methods");
  expect(with_state(n) == expected, "methods with state");
  expect(with_next(n) == expected, "methods with next");
  expect(lineage::match(n)([](leaf<Ns> const&) { return Ns; }...) == expected, "arms");
}

/// The methods are in reverse, so that the number of a method is not its key.
template <int... Ns>
void try_all(numbers<Ns...> /*kinds*/) {
  (try_methods(leaf<Ns>{{Ns}}, Ns, numbers<leaves - 1 - Ns...>{}), ...);
}

}  // namespace

void try_second_file();

#ifdef SECOND_FILE
void try_second_file() { try_all(std::make_integer_sequence<int, leaves>{}); }
#else
int main() {
  try_all(std::make_integer_sequence<int, leaves>{});
  try_second_file();
}
#endif
