// The hierarchy that most tests use: single inheritance, and a mixin that does not derive from the root.
#pragma once

#include <lineage/lineage.hpp>

#include <string>

#include "catch.hpp"

using lineage::abstract, lineage::anything, lineage::class_, lineage::instance, lineage::mixin, lineage::virtual_;

namespace office {

struct staff;

struct employee : lineage::tagged<staff> {
  std::string name = "someone";
};
struct manager : employee {
  int reports = 3;
};
struct section_head : manager {};
struct programmer : employee {};
struct contractor {
  std::string agency = "acme";
};
struct project_leader : contractor, manager {};

struct staff : lineage::hierarchy<lineage::objectclass, class_<employee>, class_<manager, employee>,
                                  class_<section_head, manager>, class_<programmer, employee>, mixin<contractor>,
                                  class_<project_leader, contractor, manager>> {};

using one = std::string(virtual_<employee&>);
using two = std::string(virtual_<employee&>, virtual_<employee&>);

/// An object of each class, as a fixture for tests to derive from.
struct people {
  instance<employee> eve;
  instance<manager> max;
  instance<section_head> sam;
  instance<programmer> pat;
  instance<project_leader> lee;
};

}  // namespace office
