// fast_cast beside dynamic_cast, and beside a cast that remembers only the last class. The objects are the nodes of a
// syntax tree with three levels, some of which have an interface as a virtual base.
#include <lineage/fast_cast.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <thread>
#include <utility>
#include <vector>

// The classes have external linkage, as a project's do. The built-in cast compares the names of such classes.
struct node {
  virtual ~node() = default;
  unsigned value = 1;
};
struct scope {
  virtual ~scope() = default;
  unsigned depth = 2;
};
struct named : virtual scope {};
struct expression : node {};
struct declaration : node {};
struct literal final : expression {};

template <int N>
struct operation : expression {};

template <int N>
struct function : declaration, named {};

/// Its `node` is not at its start, and so the vtable of that `node` does not decide where `scope` lies.
struct lambda : named, expression {};

namespace {

using nodes = std::vector<node*>;

constexpr std::size_t cast_count = 32'768;

struct by_lineage {
  template <class T>
  static T* cast(node* n) {
    return lineage::fast_cast<T*>(n);
  }
};

struct built_in {
  template <class T>
  static T* cast(node* n) {
    return dynamic_cast<T*>(n);
  }
};

/// It takes no null pointer, and is not right under construction.
struct by_last_class {
  template <class T>
  static T* cast(node* n) {
    constexpr std::ptrdiff_t fails = -0x10000;
    thread_local void const* known = nullptr;
    thread_local std::ptrdiff_t distance = 0;
    void const* vtable = nullptr;
    std::memcpy(static_cast<void*>(&vtable), static_cast<void*>(n), sizeof vtable);
    if (vtable != known) {
      T* const found = dynamic_cast<T*>(n);
      known = vtable;
      distance = found == nullptr ? fails : reinterpret_cast<char*>(found) - reinterpret_cast<char*>(n);
    }
    return distance == fails ? nullptr : reinterpret_cast<T*>(reinterpret_cast<char*>(n) + distance);
  }
};

/// The cast alone, in a bare loop.
template <class T>
struct to {
  template <class Way>
  [[gnu::noinline, gnu::aligned(64)]] static std::size_t run(node* const* at, node* const* end) {
    std::size_t sum = 0;
    for (; at != end; ++at) sum += reinterpret_cast<std::size_t>(Way::template cast<T>(*at));
    return sum;
  }
};

/// A function with a chain of three casts, which branches on each.
struct chain {
  template <class Way>
  [[gnu::noinline]] static unsigned weigh(node* n) {
    if (auto const* const found = Way::template cast<operation<3>>(n)) return found->value * 5;
    if (auto const* const found = Way::template cast<scope>(n)) return found->depth;
    if (auto const* const found = Way::template cast<expression>(n)) return found->value + 7;
    return 0;
  }

  template <class Way>
  static std::size_t run(node* const* at, node* const* end) {
    std::size_t sum = 0;
    for (; at != end; ++at) sum += weigh<Way>(*at);
    return sum;
  }
};

/// Casts each object to several classes.
template <class... Ts>
struct to_each {
  template <class Way>
  static std::size_t run(node* const* at, node* const* end) {
    return (to<Ts>::template run<Way>(at, end) + ...);
  }
};

/// The ways take turns, and each is represented by its fastest round.
template <class Work>
void report(char const* name, nodes const& objects, int casts_each = 1) {
  using pass = std::size_t (*)(node* const*, node* const*);
  pass const passes[] = {Work::template run<by_lineage>, Work::template run<built_in>,
                         Work::template run<by_last_class>};
  double fastest[] = {1e18, 1e18, 1e18};
  std::size_t sums[3] = {};
  for (int round = 0; round != 3 * 60 / casts_each; ++round) {
    auto const start = std::chrono::steady_clock::now();
    sums[round % 3] = passes[round % 3](objects.data(), objects.data() + objects.size());
    std::chrono::duration<double, std::nano> const taken = std::chrono::steady_clock::now() - start;
    fastest[round % 3] = std::min(fastest[round % 3], taken.count());
  }
  if (sums[0] != sums[1] || sums[1] != sums[2]) std::abort();
  std::printf("| %s | %.2f (%.1f ns) | %.2f |\n", name, fastest[0] / fastest[1],
              fastest[0] / static_cast<double>(objects.size()) / casts_each, fastest[0] / fastest[2]);
}

template <template <int> class Class, int... Ns>
void append(nodes& all, std::integer_sequence<int, Ns...> /*numbers*/) {
  for (node* (*const make)() : {+[]() -> node* { return new Class<Ns>; }...}) all.push_back(make());
}

template <int Count>
nodes one_of_each() {
  nodes all{new literal};
  append<operation>(all, std::make_integer_sequence<int, Count / 2>());
  append<function>(all, std::make_integer_sequence<int, Count / 2>());
  return all;
}

nodes at_random(nodes const& choice) {
  std::mt19937 chance(2024);
  nodes drawn(cast_count);
  for (node*& n : drawn) n = choice[chance() % choice.size()];
  return drawn;
}

/// Takes every entry that could hold an offset, as a very large program might in the end. That many casts would take
/// minutes to compile, so this makes the routes itself.
void fill_cache([[maybe_unused]] nodes const& objects) {
#if LINEAGE_DETAIL_VTABLE_KEY
  using lineage::detail::cast_cache, lineage::detail::cast_route;
  std::vector<cast_route> routes(400, cast_route{0, 0, 0, &typeid(node), &typeid(expression)});
  for (cast_route& route : routes) {
    for (node* const object : objects) cast_cache::cast(object, route);
  }
#endif
}

}  // namespace

/// With an argument, the cache is full before the first cast.
int main(int argc, char** /*argv*/) {
  nodes const same(cast_count, new function<0>);
  nodes const mixed = at_random(one_of_each<20>());
  nodes const many = at_random(one_of_each<2000>());
  using several = to_each<declaration, expression, scope, named, operation<3>, function<3>>;
  if (argc > 1) {
    fill_cache(many);
    report<several>("2,000 classes, six casts, with no room in the cache", many, 6);
    report<to<declaration>>("one class, down, with no room in the cache", same);
    return 0;
  }
  std::printf("| objects, and cast | over `dynamic_cast` | over the last-class cast |\n| --- | --- | --- |\n");
  report<to<declaration>>("one class, down", same);
  report<to<scope>>("one class, sideways", same);
  report<to<expression>>("one class, failing", same);
  report<to<scope>>("one class, from a later base to a virtual one", nodes(cast_count, new lambda));
  report<to<operation<3>>>("21 classes, to a leaf", mixed);
  report<to<declaration>>("21 classes, down", mixed);
  report<to<scope>>("21 classes, sideways", mixed);
  report<to<literal>>("21 classes, to a final class", mixed);
  report<chain>("21 classes, a chain of three in a function", mixed);

  std::atomic<bool> done = false;
  std::thread other([&] {
    while (!done) to<declaration>::run<by_lineage>(mixed.data(), mixed.data() + mixed.size());
  });
  report<to<declaration>>("21 classes, down, beside a second thread", mixed);
  done = true;
  other.join();

  report<several>("2,000 classes, six casts", many, 6);
}
