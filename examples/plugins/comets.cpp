// A plug-in that knows nothing of tankers.
#include "host.hpp"

struct comet : body {};
struct with_comets : lineage::hierarchy<lineage::c3, space, lineage::class_<comet, body>> {};

PLUGIN_EXPORT void install(collider& collide, contribution& out) {
  out.methods = collide.add<with_comets>(lineage::symmetric([](comet&, ship&) { return "the ship is lost"; }));
  out.sample = std::make_unique<comet>();
}
