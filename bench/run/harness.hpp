// What the run-time benchmarks share: the draw of calls, the timing loop, and the checksum.
//
// A benchmark is named workload/technique/order. scripts/bench compares techniques within one workload and order, and
// fails unless their checksums agree.
#pragma once

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <random>
#include <string>
#include <vector>

namespace bench {

inline constexpr std::size_t object_count = 512;
inline constexpr std::size_t call_count = 65'536;

enum class order { sorted, random, skewed };

inline char const* name_of(order how) {
  return how == order::sorted ? "sorted" : how == order::random ? "random" : "skewed";
}

/// The objects of each call. Object n has the class n % classes. In the skewed mix, nine in ten have class 0.
template <std::size_t Arity>
std::vector<std::array<std::size_t, Arity>> draw(std::size_t classes, order how) {
  std::mt19937 chance(2024);
  std::vector<std::array<std::size_t, Arity>> calls(call_count);
  for (auto& call : calls) {
    for (std::size_t& object : call) {
      object = chance() % object_count;
      if (how == order::skewed && chance() % 10 != 0) object -= object % classes;
    }
  }
  auto const classes_of = [&](std::array<std::size_t, Arity> call) {
    for (std::size_t& object : call) object %= classes;
    return call;
  };
  if (how == order::sorted) {
    std::sort(calls.begin(), calls.end(), [&](auto a, auto b) { return classes_of(a) < classes_of(b); });
  }
  return calls;
}

/// `Objects` has `classes`, a `handle` type, and `make(n)`, which allocates an object and keeps it alive.
template <class Objects, std::size_t Arity>
struct workload {
  Objects objects;
  std::vector<std::array<typename Objects::handle, Arity>> calls;

  explicit workload(order how) {
    std::vector<typename Objects::handle> handles;
    handles.reserve(object_count);
    for (std::size_t n = 0; n != object_count; ++n) handles.push_back(objects.make(n));
    calls.reserve(call_count);
    for (auto const& drawn : draw<Arity>(Objects::classes, how)) {
      auto& call = calls.emplace_back();
      for (std::size_t k = 0; k != Arity; ++k) call[k] = handles[drawn[k]];
    }
  }
};

/// `pass()` makes all the calls once, and returns the checksum.
template <class Pass>
void time_passes(benchmark::State& state, Pass pass) {
  std::uint32_t checksum = 0;
  for ([[maybe_unused]] auto iteration : state) {
    checksum = pass();
    benchmark::DoNotOptimize(checksum);
  }
  state.counters["checksum"] = pass();
}

// Each loop starts a cache line, so that its speed does not depend on what the linker puts before it. The inliner gets
// no help, as it gets none from users.
template <class Calls, class Technique>
[[gnu::noinline, gnu::aligned(64)]] std::uint32_t sum_of_calls(Calls const& calls, Technique technique) {
  std::uint32_t sum = 0;
  for (auto const& call : calls) sum += static_cast<std::uint32_t>(technique(call));
  return sum;
}

template <class Run>
bool add_orders(std::string const& name, std::vector<order> const& orders, Run run) {
  for (order const how : orders) benchmark::RegisterBenchmark((name + "/" + name_of(how)).c_str(), run, how);
  return true;
}

/// Registers a technique, which takes the array of one call's handles.
template <class Objects, std::size_t Arity, class Technique>
bool add(std::string const& name, Technique technique,
         std::vector<order> const& orders = {order::sorted, order::random}) {
  return add_orders(name, orders, [technique](benchmark::State& state, order how) {
    workload<Objects, Arity> const work(how);
    time_passes(state, [&] { return sum_of_calls(work.calls, technique); });
  });
}

}  // namespace bench
