// Built twice into one program. Each file has a local class of one name, which Clang does not mark as local in its
// RTTI.
#include "../support/space.hpp"
#include "expect.hpp"

using namespace sky;

using counter = lineage::open_generic<space, int(virtual_<body const&>)>;

struct contribution {
  lineage::extension methods;
  std::unique_ptr<body> listed, unlisted;
};

static contribution install(counter& count, int answer) {  // NOLINT(misc-use-anonymous-namespace)
  struct own : rock {};
  struct below : own {};
  struct wider : lineage::hierarchy<lineage::c3, space, deduced<own>> {};
  return {count.add<wider>([answer](own const&) { return answer; }), std::make_unique<own>(),
          std::make_unique<below>()};
}

contribution install_second(counter& count);

#ifdef SECOND_FILE
contribution install_second(counter& count) { return install(count, 2); }
#else
int main() {
  counter count{[](body const&) { return 0; }};
  contribution const first = install(count, 1);
  contribution const second = install_second(count);
  expect(count(*first.listed) == 1 && count(*second.listed) == 2, "listed classes");
#if !defined(LINEAGE_DETAIL_PORTABLE) || !defined(__clang__)
  expect(count(*first.unlisted) == 1 && count(*second.unlisted) == 2, "their subclasses");
#endif
}
#endif
