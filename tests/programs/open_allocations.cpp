// An add that runs out of memory changes nothing; a call or a removal allocates nothing.
#include <cstdio>

#include "open_host.hpp"

using namespace sky;

namespace {

long allowed = -1;  // allocations that may still succeed; negative for any number
long outstanding = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  void* const memory = allowed == 0 ? nullptr : std::malloc(size + 1);
  if (memory == nullptr) throw std::bad_alloc();
  if (allowed > 0) --allowed;
  ++outstanding;
  return memory;
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
  outstanding -= memory == nullptr ? 0 : 1;
  std::free(memory);
}

void* operator new[](std::size_t size) { return operator new(size); }
void operator delete[](void* memory) noexcept { operator delete(memory); }
void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
void operator delete[](void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

namespace {

using generic = lineage::open_generic<space, int(virtual_<body const&>, virtual_<body const&>)>;

int without_memory(generic const& g) {
  allowed = 0;
  int const result = g(comet(), tanker()) + 1000 * g(ship(), ship());
  allowed = -1;
  return result;
}

template <class Add>
lineage::extension add_at_last(generic& g, Add add, int& failures) {
  int const before = without_memory(g);
  for (long budget = 0;; ++budget) {
    try {
      allowed = budget;
      lineage::extension added = add();
      allowed = -1;
      failures += budget == 0 ? 1 : 0;
      return added;
    } catch (std::bad_alloc const&) {
      failures += without_memory(g) == before ? 0 : 1;
    }
  }
}

int count_failures() {
  int failures = 0;
  generic g{[](body const&, body const&) { return 1; }};
  auto comets = add_at_last(
      g, [&] { return g.add<with_comets>([ten = 10](auto next, icy const&, ship const&) { return ten + next(); }); },
      failures);
  auto const tankers = add_at_last(
      g, [&] { return g.add<with_tankers>([](auto next, rock const&, tanker const&) { return 100 + next(); }); },
      failures);
  failures += without_memory(g) == 1111 ? 0 : 1;
  allowed = 0;
  comets = {};
  return failures + (without_memory(g) == 1101 ? 0 : 1);
}

}  // namespace

int main() {
  long const before = outstanding;
  int const failures = count_failures();
  long const leaks = outstanding - before;
  std::printf("%d failures, %ld leaks\n", failures, leaks);
  return failures == 0 && leaks == 0 ? 0 : 1;
}
