// First calls and forget_types racing from many threads. Build it with -fsanitize=thread to see that they do not race
// on data.
#include <lineage/match.hpp>
#include <lineage/open.hpp>

#include <atomic>
#include <thread>
#include <vector>

#include "../support/animals.hpp"

namespace {

template <int N>
struct mock : zoo::duck {
  char padding[N * 8 + 1]{};
};

constinit lineage::open_generic<zoo::animals, int(lineage::virtual_<zoo::animal const&>)> open_digits{
    [](zoo::animal const& a) { return a.age; }};

lineage::extension const added = open_digits.add([](auto next, zoo::swimmer const& s) { return next() * 10 + s.depth; },
                                                 [](auto next, zoo::pet const& p) { return next() * 10 + p.licence; });

/// The threads race to number these casts, and to cache their answers.
template <int N>
int matched(zoo::animal const& a) {
  return lineage::match(a)([](mock<N> const& m) { return m.quacks; }, [](zoo::pet const& p) { return p.licence; },
                           [](zoo::flyer const& f) { return f.height; }, [](zoo::animal const&) { return 0; });
}

template <int... Is>
int wrong_matches_among(std::integer_sequence<int, Is...> /*mocks*/) {
  return ((matched<Is>(mock<Is>()) == 5 && matched<Is>(mock<(Is + 1) % sizeof...(Is)>()) == 4 &&
                   matched<Is>(zoo::bat()) == 3
               ? 0
               : 1) +
          ...);
}

template <int... Is>
int wrong_among(std::integer_sequence<int, Is...> /*mocks*/) {
  return ((zoo::digits(mock<Is>()) == 12345 && zoo::digits(zoo::bat()) == 13 && open_digits(mock<Is>()) == 124 &&
                   open_digits(zoo::bat()) == 1
               ? 0
               : 1) +
          ...);
}

/// Two threads wait inside one method, which is then removed. The last of them to leave frees it.
bool leave_together() {
  std::atomic<int> inside = 0;
  auto const state = std::make_shared<int>(7);
  lineage::open_generic<zoo::animals, int(lineage::virtual_<zoo::animal const&>)> g{
      [](zoo::animal const&) { return 1; }};
  lineage::extension waits = g.add([&, state](auto next, zoo::bat const&) {
    ++inside;
    while (inside != 3) std::this_thread::yield();
    return *state + next();
  });
  std::atomic<int> sum = 0;
  std::thread first([&] { sum += g(zoo::bat()); }), second([&] { sum += g(zoo::bat()); });
  while (inside != 2) std::this_thread::yield();
  waits = {};
  ++inside;
  first.join();
  second.join();
  return sum == 16 && state.use_count() == 1;
}

}  // namespace

int main() {
  if (!leave_together()) return 2;
  constexpr int thread_count = 16;
  std::atomic<int> waiting = thread_count;
  std::atomic<int> wrong = 0;
  std::vector<std::thread> threads;
  threads.reserve(thread_count);
  for (int t = 0; t != thread_count; ++t) {
    threads.emplace_back([&] {
      --waiting;
      while (waiting != 0) std::this_thread::yield();
      for (int round = 0; round != 20; ++round) {
        wrong += wrong_among(std::make_integer_sequence<int, 40>{});
        wrong += wrong_matches_among(std::make_integer_sequence<int, 40>{});
        if (round % 4 == 0) lineage::forget_types();
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  return wrong == 0 ? 0 : 1;
}
