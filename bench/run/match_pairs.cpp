// A match of twelve arms on two variants of ten alternatives, beside std::visit with the same arms.
#include "match.hpp"

namespace bench::matching {
namespace {

using any_node = family_of<10>::variant;

template <int A, int B>
constexpr auto pair_arm =
    [](node<numbered, A> const& a, node<numbered, B> const& b) { return a.field * (A + 2) + (b.field ^ B); };

/// No two of these are ambiguous, and each comes before any that is less specific, so order and overloading agree.
int with_arms(auto const& choose) {
  return choose(
      pair_arm<0, 0>, pair_arm<0, 1>, pair_arm<1, 0>, pair_arm<1, 1>, pair_arm<2, 3>, pair_arm<3, 2>, pair_arm<4, 4>,
      pair_arm<5, 9>, pair_arm<6, 6>, [](node<numbered, 6> const& a, numbered const& b) { return a.field - b.value; },
      [](node<numbered, 7> const& a, numbered const& b) { return a.field * b.value; },
      [](numbered const& a, numbered const& b) { return a.value + b.value; });
}

[[gnu::noinline]] int by_match(any_node const& a, any_node const& b) {
  return with_arms([&](auto const&... arms) { return lineage::match(a, b)(arms...); });
}

[[gnu::noinline]] int by_visit(any_node const& a, any_node const& b) {
  return with_arms([&](auto const&... arms) { return std::visit(overloaded{arms...}, a, b); });
}

[[maybe_unused]] bool const added =
    add<subjects<any_node>, 2>("match on pairs/variant",
                               [](auto const& call) { return by_match(*call[0], *call[1]); }) &&
    add<subjects<any_node>, 2>("match on pairs/std::visit",
                               [](auto const& call) { return by_visit(*call[0], *call[1]); });

}  // namespace
}  // namespace bench::matching
