// Built twice. The two plug-ins have classes of the same name and size, so that one may take the other's addresses.
#include "open_host.hpp"

namespace {

#ifdef FIRST_PLUGIN
using base = sky::rock;
constexpr char const* name = "comet";
#else
using base = sky::ship;
constexpr char const* name = "tanker";
#endif

struct own : base {};
struct wider : lineage::hierarchy<lineage::c3, sky::space, lineage::deduced<own>> {};

lineage::extension added;

}  // namespace

PLUGIN_EXPORT sky::body const* start(meet_type& meet) {
  static own const object;
  added = meet.add<wider>(lineage::symmetric(
      [text = std::string(name)](auto next, own const&, sky::body const&) { return text + " " + next(); }));
  return &object;
}
