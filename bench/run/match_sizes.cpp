// Matches on kinds whose arms return constants, each beside its switch. There is one on either side of each size at
// which the code of a match changes: 3 arms begin a switch, 7 are more than one function names, and over 128 kinds are
// looked up in a table first. So are the kinds of an arm on a base class.
#include <lineage/match.hpp>

#include <string>

#include "sizes.hpp"

namespace bench::sizes {
namespace {

/// Each arm takes `Width` kinds.
template <int Kinds, int Width, int... Arms>
[[gnu::noinline]] int by_match(token<Kinds> const& t, std::integer_sequence<int, Arms...> /*arms*/) {
  return lineage::match(t)(
      [](std::conditional_t<Width == 1, token_of<Kinds, Arms>, pair_of<Kinds, Arms>> const&) {
        return value_of(Arms);
      }...,
      [](token<Kinds> const&) { return 0; });
}

template <int Arms, int Width>
[[gnu::noinline]] int by_switch(int kind) {
  // clang-format off
#define CASE(n) case n: if constexpr ((n) / Width < Arms) { return value_of((n) / Width); } break;
  switch (kind) {
    CASE(0) CASE(1) CASE(2) CASE(3) CASE(4) CASE(5) CASE(6) CASE(7)
    default: break;
  }
#undef CASE
  // clang-format on
  return 0;
}

template <int Kinds, int Arms, int Width = 1>
bool add_size(std::string const& name) {
  return add<tokens<Kinds>, 1>(name + "/kinds",
                               [](auto const& call) {
                                 return by_match<Kinds, Width>(*call[0], std::make_integer_sequence<int, Arms>{});
                               }) &&
         add<tokens<Kinds>, 1>(name + "/switch",
                               [](auto const& call) { return by_switch<Arms, Width>(call[0]->kind); });
}

[[maybe_unused]] bool const added = add_size<128, 2>("match, 2 constants") && add_size<128, 3>("match, 3 constants") &&
                                    add_size<128, 6>("match, 6 constants") && add_size<128, 7>("match, 7 constants") &&
                                    add_size<129, 7>("match, 7 constants, 129 kinds") &&
                                    add_size<128, 4, 2>("match, 4 constants for bases");

}  // namespace
}  // namespace bench::sizes
