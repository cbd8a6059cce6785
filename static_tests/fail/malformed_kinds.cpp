// mistake: malformed_kinds
// message: needs a static of
// culprits: token
#include "../tokens.hpp"

struct wrong;

template <>
struct lineage::kinds<token> {
  using cases = boost::mp11::mp_list<kind<1, word>, kind<2, digit>>;
};

struct wrong
    : lineage::hierarchy<lineage::c3, class_<bystander>, abstract<token>, class_<word, token>, class_<digit, token>> {};

constexpr auto g = lineage::generic<wrong, int(virtual_<token&>)>([](token&) { return 0; });

// A use adds no second error.
int use(token& t) { return g(t); }
