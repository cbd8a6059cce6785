// Subjects for the compile-time tests of match. No error message may blame `bystander`.
#pragma once

#include <lineage/match.hpp>
#include <lineage/variant.hpp>

using lineage::match, lineage::try_match, lineage::when;

struct node {
  virtual ~node() = default;
};
struct leaf : node {};
struct twig : leaf {};
struct bystander : node {};

using value = std::variant<int, double, leaf, bystander>;
