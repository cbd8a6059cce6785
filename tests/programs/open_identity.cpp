// A host, and with PLUGIN its two plug-ins, built with the compiler's defaults. They use the same names for different
// things.
#include "../../examples/plugins/library.hpp"
#include "expect.hpp"
#include "open_host.hpp"

using namespace sky;
using lineage::extension;

using counter = lineage::open_generic<space, int(virtual_<body const&>)>;

#ifdef PLUGIN

struct probe : ship {};
struct moon : rock {};
using own = std::conditional_t<PLUGIN == 1, probe, moon>;
struct wider : lineage::hierarchy<lineage::c3, space, deduced<own>> {};

struct item : rock {
  int padding[PLUGIN * 9]{};
};
struct with_items : lineage::hierarchy<lineage::c3, space, deduced<item>> {};

PLUGIN_EXPORT body const* add_own(counter& count, extension& out) {
  static own const object;
  out = count.add<wider>([](own const&) { return PLUGIN; });
  return &object;
}

PLUGIN_EXPORT body const* add_item(counter& count, extension& out) {
  out = count.add<with_items>();
  return nullptr;
}

PLUGIN_EXPORT body const* add_comet(counter& count, extension& out) {
  static comet const object;
  out = count.add<with_comets>(
      [](auto next, std::conditional_t<PLUGIN == 1, comet, icy> const&) { return next() + PLUGIN; });
  return &object;
}

#else

int main(int /*argc*/, char** argv) {
  library const first(argv[1]), second(argv[2]);
  counter count{[](body const&) { return 0; }};
  extension added[6];
  int used = 0;
  auto const run = [&](library const& from, char const* name) {
    return from.find<body const* (*)(counter&, extension&)>(name)(count, added[used++]);
  };
  body const* const owns[] = {run(first, "add_own"), run(second, "add_own")};
  expect(count(*owns[0]) == 1 && count(*owns[1]) == 2, "two hierarchies of one name");
  body const* const comets[] = {run(first, "add_comet"), run(second, "add_comet")};
  expect(count(*comets[0]) == 3 && count(*comets[1]) == 3, "one class in both");
  run(first, "add_item");
  expect(raises("both named item", [&] { return run(second, "add_item"); }), "two classes of one name");
}

#endif
