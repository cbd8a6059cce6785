// Describes the tree to Lineage, and declares the passes and their methods.
#pragma once

#include <lineage/lineage.hpp>

#include <string>

#include "syntax.hpp"

struct syntax : lineage::hierarchy<lineage::c3, lineage::abstract<node>, lineage::class_<literal, node>,
                                   lineage::class_<negation, node>, lineage::abstract<binary, node>,
                                   lineage::class_<additive, binary>, lineage::class_<product, binary>> {};

template <>
struct lineage::kinds<node> {
  static node_kind of(node const& n) { return n.kind; }
  using cases = boost::mp11::mp_list<kind<node_kind::literal, literal>, kind<node_kind::negation, negation>,
                                     kind<node_kind::sum, additive>, kind<node_kind::difference, additive>,
                                     kind<node_kind::product, product>>;
};

// Plain functions, so that the methods can recurse and each generic is compiled once.
int evaluate(node const& n);
std::string print(node const& n, bool binds_tighter = false);

int evaluate_literal(literal const& n);
int evaluate_negation(negation const& n);
int evaluate_additive(additive const& n);
int evaluate_product(product const& n);

std::string print_literal(literal const& n, bool binds_tighter);
std::string print_negation(negation const& n, bool binds_tighter);
std::string print_binary(binary const& n, bool binds_tighter);
std::string print_additive(lineage::next_method<std::string(bool)> next, additive const& n, bool binds_tighter);
