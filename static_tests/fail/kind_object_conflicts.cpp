// mistake: kind_object_conflicts
// message: the same Object in every case
// culprits: keyword digit
#include "../tokens.hpp"

struct keyword;

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind<1, word>, kind<2, digit>, kind<3, keyword, word>, kind<4, keyword, digit>>;
};

struct wrong : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>,
                                  class_<keyword, word>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
