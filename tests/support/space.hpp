// Polymorphic classes for open generics: a host's hierarchy, and two wider ones that do not know each other.
#pragma once

#include <lineage/open.hpp>

#include <string>

namespace sky {

using lineage::abstract, lineage::class_, lineage::deduced, lineage::virtual_;

struct body {
  virtual ~body() = default;
  int mass = 1;
};
struct rock : virtual body {
  int craters = 2;
};
struct ship : virtual body {
  int crew = 3;
};
struct space : lineage::hierarchy<lineage::c3, deduced<abstract<body>, rock, ship>> {};

struct icy {
  int frost = 4;
};
struct comet : icy, rock {};
struct with_comets : lineage::hierarchy<lineage::c3, space, abstract<icy>, class_<comet, icy, rock>> {};

struct tanker : ship {
  int fuel = 5;
};
struct with_tankers : lineage::hierarchy<lineage::c3, deduced<tanker>, space> {};

using meeting = std::string(virtual_<body const&>, virtual_<body const&>);

}  // namespace sky
