// mistake: malformed_casts
// message: static identity
// culprits: node
#include "../nodes.hpp"

template <>
struct lineage::casts<node> {
  template <class T>
  static T const* to(node const& n);
};

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<node, leaf>> {};

bool f(node& n) { return lineage::is<nodes, leaf>(n); }
