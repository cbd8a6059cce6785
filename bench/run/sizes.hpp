// Tokens with any number of kinds, for the benchmarks on either side of a size at which Lineage's code changes.
#pragma once

#include <lineage/kinds.hpp>

#include <deque>

#include "harness.hpp"

namespace bench::sizes {

template <int Kinds>
struct token {
  int kind;
};

template <int Kinds, int N>
struct pair_of : token<Kinds> {};

template <int Kinds, int N>
struct token_of : pair_of<Kinds, N / 2> {};

template <int Kinds, int... Ns>
auto list_cases(std::integer_sequence<int, Ns...>) -> boost::mp11::mp_list<lineage::kind<Ns, token_of<Kinds, Ns>>...>;

/// The objects have the first ten kinds.
template <int Kinds>
struct tokens {
  using handle = token<Kinds> const*;
  static constexpr std::size_t classes = 10;

  std::deque<token<Kinds>> all;

  handle make(std::size_t n) { return &all.emplace_back(token<Kinds>{static_cast<int>(n % classes)}); }
};

constexpr int value_of(int n) { return n * n % 17 + 1; }

}  // namespace bench::sizes

template <int Kinds>
struct lineage::kinds<bench::sizes::token<Kinds>> {
  static int of(bench::sizes::token<Kinds> const& t) { return t.kind; }
  using cases = decltype(bench::sizes::list_cases<Kinds>(std::make_integer_sequence<int, Kinds>{}));
};
