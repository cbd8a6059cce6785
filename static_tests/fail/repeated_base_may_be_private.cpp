// mistake: ambiguous_base
// message: If the base is private
// culprits: window listener
#include <lineage/lineage.hpp>

struct listener {
  virtual ~listener() = default;
};
struct keys : listener {};
struct mouse : listener {};
struct window : private keys, private mouse {};
struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<listener, window>> {};

auto const hear = lineage::generic<classes, void(lineage::virtual_<listener&>)>([](listener&) {});
