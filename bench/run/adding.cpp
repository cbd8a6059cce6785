// Prints the time to add 100 and 1,000 methods one at a time to an open generic over 200 classes, and make one call.
#include <lineage/open.hpp>

#include <boost/mp11/algorithm.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <vector>

namespace {

constexpr int class_count = 200;

// clang-tidy would take over a minute to read the same method a thousand times.
#ifdef __clang_analyzer__
constexpr int most_methods = 10;
#else
constexpr int most_methods = 1000;
#endif

struct root {
  virtual ~root() = default;
};

template <int Number>
struct leaf : root {};

template <class Number>
using declared_leaf = lineage::class_<leaf<Number::value>, root>;

template <class... Declarations>
using under_root = lineage::hierarchy<lineage::c3, lineage::abstract<root>, Declarations...>;

struct classes
    : boost::mp11::mp_apply<under_root, boost::mp11::mp_transform<declared_leaf, boost::mp11::mp_iota_c<class_count>>> {
};

using pairing = lineage::open_generic<classes, int(lineage::virtual_<root&>, lineage::virtual_<root&>)>;

template <int Number>
lineage::extension add_method(pairing& meet) {
  using second = leaf<(Number + Number / class_count * 37) % class_count>;
  return meet.add([](leaf<Number % class_count>&, second&) { return Number + 1; });
}

template <int... Numbers>
constexpr auto adders(std::integer_sequence<int, Numbers...> /*numbers*/) {
  return std::array<lineage::extension (*)(pairing&), sizeof...(Numbers)>{&add_method<Numbers>...};
}

double milliseconds_for(std::size_t methods) {
  static constexpr auto all = adders(std::make_integer_sequence<int, most_methods>{});
  double best = 1e9;
  for (int round = 0; round != 25; ++round) {
    pairing meet{[](root&, root&) { return 0; }};
    std::vector<lineage::extension> extensions;
    leaf<7> object;
    auto const start = std::chrono::steady_clock::now();
    for (std::size_t n = 0; n != methods; ++n) extensions.push_back(all[n](meet));
    if (meet(object, object) != 8) std::abort();
    best = std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

}  // namespace

int main() {
  double const few = milliseconds_for(most_methods / 10);
  double const many = milliseconds_for(most_methods);
  std::printf("100 methods: %.3f ms; 1,000 methods: %.3f ms; ratio %.1f (bar 20)\n", few, many, many / few);
}
