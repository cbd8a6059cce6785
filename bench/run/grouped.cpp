// The core workload with its results stored, call by call and grouped.
#include <lineage/grouped.hpp>

#include "core.hpp"

namespace bench {
namespace {

template <class Calls, class Store>
[[gnu::noinline, gnu::aligned(64)]] void store_results(Calls const& calls, std::vector<int>& results, Store store) {
  store(calls, results);
}

template <class Objects, class Store>
bool add_stored(std::string const& name, Store store) {
  return add_orders(name, every_order, [store](benchmark::State& state, order how) {
    workload<Objects, 2> const work(how);
    std::vector<int> results(call_count);
    for ([[maybe_unused]] auto iteration : state) {
      store_results(work.calls, results, store);
      benchmark::ClobberMemory();
    }
    std::uint32_t checksum = 0;
    for (int const result : results) checksum = checksum * 31 + static_cast<std::uint32_t>(result);
    state.counters["checksum"] = checksum;
  });
}

template <class F>
constexpr auto grouped =
    [](auto const& calls, std::vector<int>& results) { lineage::call_grouped(meet<F>, calls, results); };

[[maybe_unused]] bool const added =
    add_stored<variant_leaves>("stored/std::visit",
                               [](auto const& calls, std::vector<int>& results) {
                                 int* result = results.data();
                                 for (auto const& call : calls)
                                   *result++ = std::visit(core_overloads<plain>{}, *call[0], *call[1]);
                               }) &&
    add_stored<tagged_leaves>("stored/grouped, tagged", grouped<with_tag>) &&
    add_stored<leaves<with_rtti>>("stored/grouped, RTTI", grouped<with_rtti>);

}  // namespace
}  // namespace bench
