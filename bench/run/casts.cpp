// is and as beside dynamic_cast, from the root to a group.
#include "tree.hpp"

namespace bench {
namespace {

template <class F>
using wanted = group<F, 1>;

template <class F>
constexpr auto by_is = [](auto const& call) { return lineage::is<classes<F>, wanted<F>>(*call[0]) ? 1 : 0; };

template <class F>
int weight_of(wanted<F> const* found) {
  return found == nullptr ? 1 : found->weight;
}

template <class F>
constexpr auto by_as = [](auto const& call) { return weight_of<F>(lineage::as<classes<F>, wanted<F>>(call[0])); };

/// The cast alone: the pointer is made, but nothing branches on it.
int keep(void const* found) {
  benchmark::DoNotOptimize(found);
  return found == nullptr ? 0 : 1;
}

template <class F>
constexpr auto by_bare_as = [](auto const& call) { return keep(lineage::as<classes<F>, wanted<F>>(call[0])); };

[[maybe_unused]] bool const added =
    add<leaves<with_rtti>, 1>("as/dynamic_cast",
                              [](auto const& call) { return keep(dynamic_cast<wanted<with_rtti> const*>(call[0])); }) &&
    add<tagged_leaves, 1>("as/tagged", by_bare_as<with_tag>) &&
    add<leaves<with_rtti>, 1>("as/RTTI", by_bare_as<with_rtti>) &&
    add<leaves<with_rtti>, 1>(
        "is/dynamic_cast",
        [](auto const& call) { return dynamic_cast<wanted<with_rtti> const*>(call[0]) != nullptr ? 1 : 0; }) &&
    add<tagged_leaves, 1>("is/tagged", by_is<with_tag>) && add<leaves<with_rtti>, 1>("is/RTTI", by_is<with_rtti>) &&
    add<leaves<with_rtti>, 1>(
        "as, then a branch/dynamic_cast",
        [](auto const& call) { return weight_of<with_rtti>(dynamic_cast<wanted<with_rtti> const*>(call[0])); }) &&
    add<tagged_leaves, 1>("as, then a branch/tagged", by_as<with_tag>) &&
    add<leaves<with_rtti>, 1>("as, then a branch/RTTI", by_as<with_rtti>);

}  // namespace
}  // namespace bench
