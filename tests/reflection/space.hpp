// A sound hierarchy for the compile-fail tests. No error message may blame `bystander`.
#pragma once

#include <lineage/reflect.hpp>

namespace space {
struct body {
  virtual ~body() = default;
};
struct ship : body {};
struct bystander : body {};

int weigh(body&);
}  // namespace space

struct bodies : lineage::hierarchy<lineage::c3, lineage::classes_in<^^space, space::body>> {};

using weighing = int(lineage::virtual_<space::body&>);
