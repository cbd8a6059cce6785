// 500 matches over 200 dynamic types beside their chains of dynamic_cast. They make more pairs of a type and a class
// than the cache holds. A second 200 types then come too late for nearly all of it.
#include <lineage/match.hpp>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <random>
#include <utility>
#include <vector>

namespace {

constexpr int site_count = 500;
constexpr int type_count = 200;

struct node {
  virtual ~node() = default;
  unsigned value = 1;
};

template <int N>
struct group : node {};

template <int N>
struct leaf : group<N % 10> {};

template <int N>
struct late_leaf : leaf<N> {};

template <int Site, int Arm>
using wanted = leaf<(Site + Arm * (1 + Site / type_count) * 13) % type_count>;

template <int Site, int... Arms>
struct site {
  static unsigned by_match(node const& n) {
    return lineage::match(n)([](wanted<Site, Arms> const& x) { return x.value + Arms; }...,
                             [](node const&) { return 0U; });
  }

  static unsigned by_chain(node const& n) {
    unsigned result = 0;
    auto const take = [&](auto const* x, unsigned arm) { return x != nullptr && (result = x->value + arm, true); };
    static_cast<void>((take(dynamic_cast<wanted<Site, Arms> const*>(&n), Arms) || ...));
    return result;
  }
};

using site_function = unsigned (*)(node const&);
using nodes = std::vector<std::unique_ptr<node>>;

struct both_ways {
  site_function by_match;
  site_function by_chain;
};

template <int... Sites>
std::vector<both_ways> make_sites(std::integer_sequence<int, Sites...> /*sites*/) {
  return {{site<Sites, 0, 1, 2, 3, 4>::by_match, site<Sites, 0, 1, 2, 3, 4>::by_chain}...};
}

template <template <int> class Class, int... Ns>
nodes make_nodes(std::integer_sequence<int, Ns...> /*types*/) {
  node* const made[] = {new Class<Ns>...};
  return {std::begin(made), std::end(made)};
}

/// The two ways take turns, and each is represented by its fastest round.
void report(char const* name, std::vector<both_ways> const& sites, nodes const& objects) {
  std::vector<std::pair<both_ways, node const*>> calls;
  for (both_ways const& ways : sites) {
    for (auto const& object : objects) calls.emplace_back(ways, object.get());
  }
  for (char const* const order : {"sorted", "random"}) {
    auto const pass = [&](site_function both_ways::* way, double& fastest) {
      auto const start = std::chrono::steady_clock::now();
      unsigned sum = 0;
      for (auto const& [ways, object] : calls) sum = sum * 3 + (ways.*way)(*object);
      std::chrono::duration<double, std::nano> const taken = std::chrono::steady_clock::now() - start;
      fastest = std::min(fastest, taken.count() / static_cast<double>(calls.size()));
      return sum;
    };
    double ours = 1e9;
    double theirs = 1e9;
    for (int round = 0; round != 15; ++round) {
      if (pass(&both_ways::by_match, ours) != pass(&both_ways::by_chain, theirs)) std::abort();
    }
    std::printf("| %s | %s | %.2f (%.0f ns) |\n", name, order, ours / theirs, ours);
    std::shuffle(calls.begin(), calls.end(), std::mt19937(2024));
  }
}

}  // namespace

int main() {
  std::vector<both_ways> const sites = make_sites(std::make_integer_sequence<int, site_count>{});
  std::make_integer_sequence<int, type_count> const types;
  std::printf("| types | order | `match` over the chain |\n| --- | --- | --- |\n");
  report("the first 200", sites, make_nodes<leaf>(types));
  report("200 more, once the cache is full", sites, make_nodes<late_leaf>(types));
}
