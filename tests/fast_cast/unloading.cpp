// A host, and with PLUGIN its two plug-ins. A cast does not keep a plug-in loaded, and after forget_types it does not
// take one plug-in's class for the other's.
#include <lineage/fast_cast.hpp>

#include "../../examples/plugins/library.hpp"
#include "../support/expect.hpp"
#include "widgets.hpp"

#ifdef PLUGIN

namespace {

// The classes of the two plug-ins have the same name, so that one may be loaded at the other's addresses.
struct padding {
  virtual ~padding() = default;
  char bytes[24 * PLUGIN]{};
};
struct own : padding, widget, listener {};

}  // namespace

extern "C" listener* make_listener() { return new own; }
extern "C" widget* widget_of(listener* object) { return static_cast<own*>(object); }
extern "C" named* cast_in_plugin(listener* object) { return lineage::fast_cast<named*>(object); }
extern "C" void forget_in_plugin() { lineage::forget_types(); }

#else

namespace {

void use_plugin(char const* path) {
  library const loaded(path);
  listener* const object = loaded.find<listener* (*)()>("make_listener")();
  widget* const expected = loaded.find<widget* (*)(listener*)>("widget_of")(object);
  for (int sight = 0; sight != 2; ++sight) {
    expect(lineage::fast_cast<widget*>(object) == expected, "a cast that the vtable decides");
    expect(lineage::fast_cast<named*>(object) == expected, "a cast to a virtual base");
    expect(loaded.find<named* (*)(listener*)>("cast_in_plugin")(object) == expected, "a cast in the plug-in");
  }
  delete object;
  loaded.find<void (*)()>("forget_in_plugin")();
  lineage::forget_types();
}

}  // namespace

int main(int /*argc*/, char** argv) {
  for (int round = 0; round != 6; ++round) {
    use_plugin(argv[1 + round % 2]);
    expect(!library::is_loaded(argv[1 + round % 2]), "a cast does not keep its library loaded");
  }
}

#endif
