// mistake: subject_has_no_source
// message: derived_from
// culprits: word
#include "../nodes.hpp"

struct token {
  int kind;
};
struct word : token {};

template <>
struct lineage::kinds<token> {
  static int of(token const& t) { return t.kind; }
  using cases = boost::mp11::mp_list<kind<1, word>>;
};

int f(word& w) {
  return match(w)([](word&) { return 1; });
}
