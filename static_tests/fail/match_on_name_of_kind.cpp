// mistake: arm_on_name_of_kind
// message: apart with when
// culprits: future token
#include "../nodes.hpp"

struct token {
  int kind;
};
struct word : token {};
struct future;

template <>
struct lineage::kinds<token> {
  static int of(token const& t) { return t.kind; }
  using cases = boost::mp11::mp_list<kind<1, word>, otherwise<future, token>>;
};

bool f(token& t) {
  return try_match(t)(lineage::on_each<future>([](token&) {}));
}
