// mistake: kind_has_several_ancestors
// message: no single most specific ancestor
// culprits: keyword
#include "../tokens.hpp"

struct reserved {};
struct keyword : reserved, word {};

template <>
struct lineage::kinds<token> {
  static auto of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind<1, word>, kind<2, digit>, kind<3, keyword>>;
};

struct wrong
    : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>, mixin<reserved>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });
