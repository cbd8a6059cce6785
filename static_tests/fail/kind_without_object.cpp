// mistake: incomplete_class
// message: give its kind an Object
// culprits: keyword
#include "../tokens.hpp"

struct keyword;

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind<1, word>, kind<2, digit>, kind<3, keyword>>;
};

struct wrong : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>,
                                  class_<keyword, word>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
