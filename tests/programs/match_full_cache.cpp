// With more pairs of a dynamic type and a class than the cache has entries, a match still agrees with dynamic_cast.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>

#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "expect.hpp"

namespace {

struct root;
std::vector<root const*> every_root;

struct root {
  root() { every_root.push_back(this); }
  virtual ~root() = default;
};

template <int N>
struct mixin {
  virtual ~mixin() = default;
};

/// A branch holds 2^Depth roots, each with a vtable of its own. That fills the cache with few classes.
template <int Depth, int Side = 0>
struct branch : branch<Depth - 1, 0>, mixin<2 * Depth + Side>, branch<Depth - 1, 1> {};

template <int Side>
struct branch<0, Side> : root {};

constexpr int depth = 4;
constexpr int wholes = 28;
constexpr int mixins = 110;

constexpr int first_free_mixin = 2 * depth + 2;

template <int First, int... Ns>
struct mixins_from : mixin<First + Ns>... {};

template <int First, int... Ns>
auto list_mixins(std::integer_sequence<int, Ns...>) -> mixins_from<First, Ns...>;

/// Only a cast that may succeed takes an entry of the cache, so a `whole` has most of the mixins.
template <int N>
struct whole : decltype(list_mixins<first_free_mixin + N>(std::make_integer_sequence<int, 80>{})), branch<depth> {};

template <int... Ns>
void make_objects(std::integer_sequence<int, Ns...> /*wholes*/) {
  static std::tuple<std::unique_ptr<whole<Ns>>...> const objects(std::make_unique<whole<Ns>>()...);
}

template <class T>
int casts_that_succeed() {
  int count = 0;
  for (root const* const object : every_root) {
    T const* const found = lineage::try_match(object)([](T const* part) { return part; }).value_or(nullptr);
    expect(found == dynamic_cast<T const*>(object), "the address that dynamic_cast gives");
    count += found != nullptr ? 1 : 0;
  }
  return count;
}

template <int... Ns, int... Depths>
void cast_to_all(std::integer_sequence<int, Ns...> /*mixins*/, std::integer_sequence<int, Depths...> /*depths*/) {
  expect((casts_that_succeed<mixin<Ns>>() + ...) > 2 * int{lineage::detail::cast_cache_size},
         "more casts succeed than the cache holds");
  // These come last, and so find the cache full.
  expect((casts_that_succeed<branch<Depths>>() + ...) != 0, "some casts go down");
}

}  // namespace

int main() {
  make_objects(std::make_integer_sequence<int, wholes>{});
  for (int round = 0; round != 3; ++round) {
    cast_to_all(std::make_integer_sequence<int, mixins>{}, std::make_integer_sequence<int, depth>{});
    if (round == 1) lineage::forget_types();
  }
}
