// mistake: kind_given_twice
// message: no ranges that overlap
// culprits: word digit
#include "../tokens.hpp"

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind_range<1, 5, word>, kind_range<5, 9, digit>>;
};

struct wrong : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
