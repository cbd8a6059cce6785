#include "plugin.hpp"

namespace {

struct decoy {
  virtual ~decoy() = default;
  char padding[40]{};
};

struct rubber_duck : decoy, zoo::duck {};

void fail() { static_cast<void>(lineage::tag_of<devices>(device())); }

}  // namespace

products const* make_products() {
  static zoo::duck const listed;
  static rubber_duck const unlisted;
  static lineage::instance<printer> const tagged;
  static products const all{&listed, &unlisted, &tagged, &fail};
  return &all;
}
