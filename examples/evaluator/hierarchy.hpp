// Describes the tree to Lineage. Each class is listed once.
#pragma once

#include <lineage/memory.hpp>

#include "syntax.hpp"

using lineage::abstract, lineage::class_, lineage::on, lineage::recursive, lineage::virtual_;

// The operators of `binary` are classes too, although C++ has no such classes.
struct sum;
struct difference;
struct product;
struct additive;

template <>
struct lineage::kinds<node> {
  static node_kind of(node const& n) { return n.kind; }
  using cases = boost::mp11::mp_list<kind<node_kind::literal, literal>, kind<node_kind::variable, variable>,
                                     kind<node_kind::sum, sum, binary>, kind<node_kind::difference, difference, binary>,
                                     kind<node_kind::product, product, binary>, kind<node_kind::assignment, assignment>,
                                     kind<node_kind::loop, loop>, kind<node_kind::block, block>>;
};

struct syntax : lineage::hierarchy<lineage::c3,
                                   lineage::deduced<abstract<node>, abstract<expression>, abstract<statement>,
                                                    abstract<binary>, lineage::kinds<node>::cases>,
                                   abstract<additive, binary>, class_<sum, additive>, class_<difference, additive>> {};
