// A sound hierarchy for the compile-time tests. No error message may blame `bystander`.
#pragma once

#include <lineage/lineage.hpp>

using lineage::abstract, lineage::class_, lineage::mixin, lineage::virtual_;

struct shapes;

struct shape : lineage::tagged<shapes> {};
struct circle : shape {};
struct box : shape {};
struct square : box {};
struct bystander {};

struct shapes : lineage::hierarchy<lineage::c3, abstract<shape>, class_<circle, shape>, class_<box, shape>,
                                   class_<square, box>, class_<bystander>> {};

using one_shape = int(virtual_<shape&>);
using two_shapes = int(virtual_<shape&>, virtual_<shape&>);
