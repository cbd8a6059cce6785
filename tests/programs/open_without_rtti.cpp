// A host, and with PLUGIN its two plug-ins, which have no RTTI and no exceptions. The second has an outdated hierarchy.
#include <lineage/open.hpp>

#include "expect.hpp"
#include "open_host.hpp"

struct event {
  int type;
};
struct click : event {};
struct key : event {};

template <>
struct lineage::kinds<event> {
  static int of(event const& e) { return e.type; }
  using cases = boost::mp11::mp_list<kind<1, click>, kind<2, key>>;
};

#if defined(PLUGIN) && PLUGIN == 2
struct events : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<event>, key, click>> {};
#else
struct events : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<event>, click, key>> {};
#endif

using handler = lineage::open_generic<events, int(lineage::virtual_<event const&>)>;

#ifdef PLUGIN

PLUGIN_EXPORT void install(handler& handle, lineage::extension& out) {
  out = handle.add([](click const&) { return 7; });
}

#else

#include "../../examples/plugins/library.hpp"

int main(int /*argc*/, char** argv) {
  library const current(argv[1]), outdated(argv[2]);
  handler handle{[](event const&) { return 0; }};
  lineage::extension added;
  using installer = void (*)(handler&, lineage::extension&);
  current.find<installer>("install")(handle, added);
  expect(handle(click{{1}}) == 7 && handle(key{{2}}) == 0, "the plug-in's method");
  expect(raises("compile it again", [&] { outdated.find<installer>("install")(handle, added); }), "the outdated one");
}

#endif
