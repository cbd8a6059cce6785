// mistake: kind_range_is_empty
// message: ends before it starts
// culprits: digit
#include "../tokens.hpp"

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind<1, word>, kind_range<9, 2, digit>>;
};

struct wrong : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
