// Describes the tree to Lineage, and defines two passes over it.
#pragma once

#include <lineage/lineage.hpp>

#include <string>

#include "syntax.hpp"

using lineage::abstract, lineage::class_, lineage::on, lineage::recursive, lineage::virtual_;

// The operators of `binary` are classes too, although C++ has no such classes.
struct additive;
struct sum;
struct difference;
struct product;

struct syntax : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<node>, literal, negation, abstract<binary>>,
                                   abstract<additive, binary>, class_<sum, additive>, class_<difference, additive>,
                                   class_<product, binary>> {};

template <>
struct lineage::kinds<node> {
  static node_kind of(node const& n) { return n.kind; }
  using cases = boost::mp11::mp_list<kind<node_kind::literal, literal>, kind<node_kind::negation, negation>,
                                     kind<node_kind::sum, sum, binary>, kind<node_kind::difference, difference, binary>,
                                     kind<node_kind::product, product, binary>>;
};

inline constexpr auto evaluate = lineage::generic<syntax, int(virtual_<node const&>)>(
    [](literal const& n) { return n.value; }, recursive([](auto self, negation const& n) { return -self(*n.operand); }),
    recursive(on<sum>([](auto self, binary const& n) { return self(*n.left) + self(*n.right); })),
    recursive(on<difference>([](auto self, binary const& n) { return self(*n.left) - self(*n.right); })),
    recursive(on<product>([](auto self, binary const& n) { return self(*n.left) * self(*n.right); })));

// `tight` says that the parent's operator would capture part of a sum or difference.
inline constexpr auto print = lineage::generic<syntax, std::string(virtual_<node const&>, bool)>(
    [](literal const& n, bool) { return std::to_string(n.value); },
    recursive([](auto self, negation const& n, bool) { return '-' + self(*n.operand, true); }),
    recursive([](auto self, binary const& n, bool) {
      return self(*n.left, n.kind == node_kind::product) + ' ' + static_cast<char>(n.kind) + ' ' +
             self(*n.right, n.kind != node_kind::sum);
    }),
    on<additive>([](auto next, binary const&, bool tight) { return tight ? '(' + next() + ')' : next(); }));
