// A syntax tree with a kind field, as a compiler might already have. It knows nothing of Lineage.
#pragma once

enum class node_kind { literal = 10, negation = 20, sum = '+', difference = '-', product = '*' };

struct node {
  node_kind kind;
};

struct literal : node {
  int value;
};

struct negation : node {
  node const* operand;
};

struct binary : node {
  node const* left;
  node const* right;
};
