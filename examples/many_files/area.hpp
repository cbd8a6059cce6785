// An open generic whose methods are each in a file of their own. This header knows only the root class.
#pragma once

#include <lineage/open.hpp>

struct shape {
  virtual ~shape() = default;
};

struct shapes : lineage::hierarchy<lineage::c3, lineage::abstract<shape>> {};

using area_generic = lineage::open_generic<shapes, int(lineage::virtual_<shape const&>), lineage::partial>;
extern area_generic area;
