// A small language with a kind field, as a compiler might already have. It knows nothing of Lineage.
#pragma once

#include <memory>
#include <utility>
#include <vector>

enum class node_kind { literal, variable, assignment, loop, block, sum = '+', difference = '-', product = '*' };

struct node {
  explicit node(node_kind k) : kind(k) {}
  virtual ~node() = default;
  node_kind kind;
};

struct expression : node {
  using node::node;
};

struct statement : node {
  using node::node;
};

using expression_ptr = std::unique_ptr<expression>;
using statement_ptr = std::unique_ptr<statement>;

struct literal : expression {
  explicit literal(int v) : expression(node_kind::literal), value(v) {}
  int value;
};

struct variable : expression {
  explicit variable(char n) : expression(node_kind::variable), name(n) {}
  char name;
};

struct binary : expression {
  binary(node_kind k, expression_ptr l, expression_ptr r) : expression(k), left(std::move(l)), right(std::move(r)) {}
  expression_ptr left;
  expression_ptr right;
};

struct assignment : statement {
  assignment(char n, expression_ptr v) : statement(node_kind::assignment), name(n), value(std::move(v)) {}
  char name;
  expression_ptr value;
};

/// Runs its body while the condition is not zero.
struct loop : statement {
  loop(expression_ptr c, statement_ptr b) : statement(node_kind::loop), condition(std::move(c)), body(std::move(b)) {}
  expression_ptr condition;
  statement_ptr body;
};

struct block : statement {
  template <class... Parts>
  explicit block(Parts... each) : statement(node_kind::block) {
    (parts.push_back(std::move(each)), ...);
  }
  std::vector<statement_ptr> parts;
};
