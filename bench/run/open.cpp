// Open generics: the core workload with every method added at run time.
#include <lineage/open.hpp>

#include <atomic>
#include <thread>

#include "core.hpp"

namespace bench {
namespace {

template <class F>
constinit lineage::open_generic<classes<F>, int(by_root<F>, by_root<F>), lineage::partial> open_meet{};

template <class F, class... Methods>
std::array<lineage::extension, sizeof...(Methods)> add_each(boost::mp11::mp_list<Methods...> /*methods*/) {
  return {open_meet<F>.add(Methods{})...};
}

template <class F>
bool add_open(std::string const& name) {
  static auto const extensions = add_each<F>(boost::mp11::mp_rename<core_methods<F>, boost::mp11::mp_list>{});
  return add<leaves<F>, 2>(name, [](auto const& call) { return open_meet<F>(*call[0], *call[1]); });
}

// One method for all classes, in the forms that make a call hold its methods.

using any_root = root<with_rtti> const&;
using one_argument = lineage::open_generic<classes<with_rtti>, int(by_root<with_rtti>)>;

constexpr auto value_of = [](any_root a) { return a.value; };

constinit one_argument with_plain{value_of}, with_next{value_of}, with_state{value_of};

lineage::extension const holding[] = {
    with_plain.add([](any_root a) { return a.value + 3; }),
    with_next.add(lineage::around([](auto next, any_root) { return next() + 3; })),
    with_state.add([step = 3](any_root a) { return a.value + step; }),
};

bool add_alone_and_beside_another_thread(std::string const& name, one_argument const& generic) {
  auto const technique = [&generic](auto const& call) { return generic(*call[0]); };
  return add<leaves<with_rtti>, 1>("open/" + name, technique) &&
         add_orders("open/" + name + ", two threads", {order::sorted, order::random},
                    [technique](benchmark::State& state, order how) {
                      workload<leaves<with_rtti>, 1> const work(how);
                      std::atomic<bool> done = false;
                      std::thread other([&] {
                        while (!done) benchmark::DoNotOptimize(sum_of_calls(work.calls, technique));
                      });
                      time_passes(state, [&] { return sum_of_calls(work.calls, technique); });
                      done = true;
                      other.join();
                    });
}

[[maybe_unused]] bool const added =
    add_open<with_rtti>("core/open, RTTI") && add_open<with_virtual_bases>("core/open, RTTI, virtual bases") &&
    add_alone_and_beside_another_thread("plain", with_plain) &&
    add_alone_and_beside_another_thread("next", with_next) && add_alone_and_beside_another_thread("state", with_state);

}  // namespace
}  // namespace bench
