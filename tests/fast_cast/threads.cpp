// Threads fill the cache at once, from its first use on, while another makes it doubt its answers.
#include <lineage/fast_cast.hpp>

#include <atomic>
#include <thread>
#include <utility>
#include <vector>

#include "../support/expect.hpp"
#include "widgets.hpp"

namespace {

template <unsigned N>
struct key : button {
  char cap[8 * N + 1]{};
};

template <class T, class From>
bool agrees(From const* object) {
  return lineage::fast_cast<T const*>(object) == dynamic_cast<T const*>(object);
}

template <unsigned... Ns>
void cast_to_each(listener const* object) {
  expect((agrees<key<Ns>>(object) && ...) && agrees<named>(object) && agrees<label>(object), "the same pointer");
}

template <unsigned... Ns>
void cast_each(std::integer_sequence<unsigned, Ns...> /*keys*/) {
  (cast_to_each<Ns...>(&static_cast<listener const&>(key<Ns>())), ...);
}

}  // namespace

int main() {
  constexpr int casters = 4;
  std::atomic<int> started = 0;
  std::atomic<int> finished = 0;
  std::vector<std::thread> threads;
  threads.reserve(casters);
  for (int i = 0; i != casters; ++i) {
    threads.emplace_back([&] {
      for (++started; started != casters;) std::this_thread::yield();
      for (int round = 0; round != 300; ++round) cast_each(std::make_integer_sequence<unsigned, 12>());
      ++finished;
    });
  }
  while (finished != casters) lineage::forget_types();
  for (std::thread& thread : threads) thread.join();
}
