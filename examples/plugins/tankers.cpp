// A plug-in that knows nothing of comets.
#include "host.hpp"

struct tanker : ship {};
struct with_tankers : lineage::hierarchy<lineage::c3, space, lineage::class_<tanker, ship>> {};

PLUGIN_EXPORT void install(collider& collide, contribution& out) {
  out.methods = collide.add<with_tankers>(
      lineage::symmetric([](auto next, tanker&, body&) { return next() + ", and the oil spills"; }));
  out.sample = std::make_unique<tanker>();
}
