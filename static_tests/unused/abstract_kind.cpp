#include <lineage/match.hpp>

struct node {
  int kind;
  virtual void print() const = 0;
};
struct literal : node {
  void print() const override;
};
struct statement : node {};

template <>
struct lineage::kinds<node> {
  static int of(node const& n) { return n.kind; }
  using cases = boost::mp11::mp_list<kind<0, literal>, kind_range<10, 19, statement>>;
};

void warned(node& n) {
  lineage::match(n)([](literal&) {});
}

void silent(node& n) {
  lineage::match(n)([](literal&) {}, [](statement&) {});
  lineage::try_match(n)([](literal&) {});
}
