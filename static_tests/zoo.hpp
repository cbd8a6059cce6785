// Polymorphic classes for the failing programs of open generics.
#pragma once

#include <lineage/open.hpp>

using lineage::c3, lineage::class_, lineage::deduced, lineage::hierarchy, lineage::virtual_;

struct animal {
  virtual ~animal() = default;
};
struct bird : animal {};
struct owl : bird {};
struct crow : bird {};

/// The host skips `bird`.
struct zoo : hierarchy<c3, deduced<animal, owl>> {};

using counter = lineage::open_generic<zoo, int(virtual_<animal&>)>;
