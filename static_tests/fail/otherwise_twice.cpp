// mistake: kind_given_twice
// message: at most one otherwise
// culprits: word digit
#include "../tokens.hpp"

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<otherwise<word>, otherwise<digit>>;
};

struct wrong : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
