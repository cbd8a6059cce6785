// Calls of an open generic that do not nest, or never return; and what a call costs in stack and memory.
#include <sys/resource.h>
#include <ucontext.h>

#include <csetjmp>

#include "../support/space.hpp"
#include "expect.hpp"

using namespace sky;
using lineage::extension;

namespace {

constinit lineage::open_generic<space, int(virtual_<body const&>)> count{[](body const&) { return 1; }};

void fibers_take_turns() {
  static ucontext_t scheduler, fibers[2];
  static int current = 0;
  auto state = std::make_shared<int>(40);
  std::weak_ptr<int> const watch = state;
  extension waits = count.add([kept = std::move(state)](auto next, rock const&) {
    swapcontext(&fibers[current], &scheduler);
    return *kept + next();
  });
  std::vector<char> stacks[2];
  for (current = 0; current != 2; ++current) {
    stacks[current].resize(1 << 16);
    getcontext(&fibers[current]);
    fibers[current].uc_stack = {stacks[current].data(), 0, stacks[current].size()};
    fibers[current].uc_link = &scheduler;
    makecontext(&fibers[current], [] { expect(count(rock()) == 41, "a fiber's call"); }, 0);
    swapcontext(&scheduler, &fibers[current]);
  }
  waits = {};
  for (current = 0; current != 2; ++current) {
    expect(!watch.expired() && count(rock()) == 1, "while a fiber waits");
    swapcontext(&scheduler, &fibers[current]);
  }
  expect(watch.expired(), "after both fibers");
}

void a_call_never_returns() {
  static std::jmp_buf out;
  extension const jumps = count.add([](auto /*next*/, rock const&) -> int { std::longjmp(out, 1); });
  if (setjmp(out) == 0) count(rock());
  extension const later = count.add([](auto next, ship const&) { return next() + 1; });
  expect(count(ship()) == 2, "after a longjmp");
}

void memory_stays_bounded() {
  extension const outer = count.add([](auto next, rock const&) {
    for (int round = 0; round != 10'000; ++round) {
      extension const scoped = count.add([](auto rest, ship const&) { return rest() + 1; });
      expect(count(ship()) == 2, "a nested call");
    }
    return next();
  });
  rusage used{};
  expect(count(rock()) == 1 && getrusage(RUSAGE_SELF, &used) == 0 && used.ru_maxrss < 30 * 1024, "bounded memory");
}

void the_stack_stays_small() {
  static char* deepest = nullptr;
  lineage::open_generic<space, int(virtual_<body const&>), lineage::combine::fold<std::plus<>>> sum{
      [](body const&) { return 0; }};
  auto const note = [](rock const&) {
    char* const frame = static_cast<char*>(__builtin_frame_address(0));
    deepest = deepest == nullptr || frame < deepest ? frame : deepest;
    return 1;
  };
  std::vector<extension> all;
  all.reserve(1100);
  for (int i = 0; i != 1100; ++i) all.push_back(sum.add(note, lineage::before(note), lineage::after(note)));
  expect(sum(rock()) == 1, "the newest replaces the others");
  all.push_back(
      sum.add(note, note, note, note, note, note, note, note, note, note, note, note, note, note, note, note));
  expect(
      [&]() __attribute__((noinline)) {
        return sum(rock()) == 16 && static_cast<char*>(__builtin_frame_address(0)) - deepest < 1024;
      }(),
      "a small stack");
}

}  // namespace

int main() {
  fibers_take_turns();
  a_call_never_returns();
  memory_stays_bounded();
  the_stack_stays_small();
}
