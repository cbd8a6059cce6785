// A host, and with PLUGIN its two plug-ins: whatever is done around unloading a library, nothing points into that
// library afterwards.
#include <functional>
#include <optional>

#include "../../examples/plugins/library.hpp"
#include "expect.hpp"
#include "open_host.hpp"

using namespace sky;
using lineage::extension;

using counter = lineage::open_generic<space, int(virtual_<body const&>)>;

struct contribution {
  extension methods;
  std::unique_ptr<body> object;
};

#ifdef PLUGIN

namespace {

// The classes of the two plug-ins have the same name and size, so that one may be loaded at the other's addresses.
struct own : std::conditional_t<PLUGIN == 1, rock, ship> {};
struct wider : lineage::hierarchy<lineage::c3, space, deduced<own>> {};
struct unlike : lineage::hierarchy<lineage::c3, space, deduced<abstract<own>>> {};

constinit counter inner{[](body const&) { return 1; }};

}  // namespace

PLUGIN_EXPORT void add_class(counter& count, contribution& out) {
  out = {count.add<wider>([](own const&) { return 7; }), std::make_unique<own>()};
}

PLUGIN_EXPORT void add_others(counter& count, contribution& out) {
  auto const state = std::make_shared<int>(5);
  out.methods = count.add([state](ship const&) { return *state; }, lineage::before([state](rock const&) { ++*state; }));
}

PLUGIN_EXPORT void be_refused(counter& count, contribution& out) {
  add_class(count, out);
  out.methods = count.add<unlike>();
}

PLUGIN_EXPORT void call_missing_next(counter& count, contribution& out) {
  out.methods = count.add([](auto next, body const&) { return next(); });
  count(rock());
}

PLUGIN_EXPORT counter* own_generic() { return &inner; }

#else

namespace {

struct plugin {
  library loaded;
  contribution brought;

  plugin(char const* path, char const* action, counter& count) : loaded(path) {
    loaded.find<void (*)(counter&, contribution&)>(action)(count, brought);
  }
};

constinit counter extended{[](body const&) { return 0; }};
constinit counter untouched{[](body const&) { return 0; }, [](ship const&) { return 1; }};
constexpr auto ordinary =
    lineage::generic<space, int(virtual_<body const&>)>([](body const&) { return 0; }, [](ship const&) { return 1; });

void caches_forget(char** paths) {
  counter changed{[](body const&) { return 0; }};
  extension const ships = changed.add([](auto next, ship const& s) { return next() + s.crew / 3; });
  for (int round = 0; round != 6; ++round) {
    plugin const loaded(paths[round % 2], "add_class", extended);
    body const& object = *loaded.brought.object;
    expect(extended(object) == 7, "the plug-in's method");
    expect(untouched(object) == round % 2 && changed(object) == round % 2, "other open generics");
    expect(ordinary(object) == round % 2 && lineage::is<space, ship>(object) == (round % 2 != 0), "ordinary generics");
  }
}

void forget_types_serves_without_extensions(char** paths) {
  for (int round = 0; round != 6; ++round) {
    plugin loaded(paths[round % 2], "add_class", extended);
    loaded.brought.methods = {};
    expect(ordinary(*loaded.brought.object) == round % 2, "after forget_types");
    loaded.brought.object.reset();
    lineage::forget_types();
  }
}

void a_method_unloads(char const* path) {
  std::optional<plugin> loaded;
  counter count{[&](body const&) { return loaded.reset(), 1; }};
  loaded.emplace(path, "add_others", count);
  expect(count(rock()) == 1 && !library::is_loaded(path), "unloading after the plug-in's before method has run");
}

void errors_outlive(char const* path) {
  expect(raises("differently", [&] { plugin const loaded(path, "be_refused", extended); }), "a refused add");
  expect(
      raises<lineage::no_next_method>("sky::rock", [&] { plugin const loaded(path, "call_missing_next", extended); }),
      "an error in the plug-in's own call");
}

void an_extension_outlives(char const* path) {
  extension kept;
  library const loaded(path);
  counter& inner = *loaded.find<counter* (*)()>("own_generic")();
  kept = inner.add([](auto next, rock const&) { return next() + 1; });
  expect(inner(rock()) == 2, "a generic in a plug-in");
}

}  // namespace

int main(int /*argc*/, char** argv) {
  caches_forget(argv + 1);
  forget_types_serves_without_extensions(argv + 1);
  a_method_unloads(argv[1]);
  errors_outlive(argv[1]);
  an_extension_outlives(argv[1]);
  lineage::forget_types();
}

#endif
