// A chain of three methods, three layers of extend, and before, primary and after methods, each beside the same work in
// a hand-written switch.
#include "by_hand.hpp"

namespace bench {
namespace {

// The steps, which both versions share.

int base_step(int first, int second) { return first + second * 5; }

template <int Group>
int group_step(int below, int weight) {
  return Group == 0 ? below + weight : Group == 1 ? below ^ weight : below * 3 - weight;
}

template <int Leaf>
int leaf_step(int below, int size) {
  return Leaf % 3 == 0 ? below - size * (Leaf + 2) : Leaf % 3 == 1 ? (below ^ size) + Leaf : (below >> Leaf) | size;
}

using any = root<with_tag> const&;
using argument = by_root<with_tag>;

/// Every call runs a method for the first argument's leaf, one for the second's group, and one for the roots.
template <int... Groups, int... Leaves>
constexpr auto make_chain(std::integer_sequence<int, Groups...> /*groups*/,
                          std::integer_sequence<int, Leaves...> /*leaves*/) {
  return lineage::generic<classes<with_tag>, int(argument, argument)>(
      [](any a, any b) { return base_step(a.value, b.value); },
      [](auto next, any, group<with_tag, Groups> const& b) { return group_step<Groups>(next(), b.weight); }...,
      [](auto next, leaf<with_tag, Leaves> const& a, any) { return leaf_step<Leaves>(next(), a.size); }...);
}

/// Every call runs a before method for the second argument's group, a primary for the first's leaf, and an after
/// method.
template <int... Groups, int... Leaves>
constexpr auto make_combination(std::integer_sequence<int, Groups...> /*groups*/,
                                std::integer_sequence<int, Leaves...> /*leaves*/) {
  return lineage::generic<classes<with_tag>, int(argument, argument, int&)>(
      lineage::before(
          [](any, group<with_tag, Groups> const& b, int& log) { log = group_step<Groups>(log, b.weight); })...,
      [](leaf<with_tag, Leaves> const& a, any, int& log) { return leaf_step<Leaves>(log, a.size); }...,
      lineage::after([](any a, any b, int& log) { log += base_step(a.value, b.value); }));
}

constexpr auto chain = make_chain(std::make_integer_sequence<int, 3>{}, std::make_integer_sequence<int, leaf_count>{});
constexpr auto combination =
    make_combination(std::make_integer_sequence<int, 3>{}, std::make_integer_sequence<int, leaf_count>{});

/// Each leaf has three methods, one over another.
template <int... Leaves>
constexpr auto make_layers(std::integer_sequence<int, Leaves...> /*leaves*/) {
  return lineage::generic<classes<with_tag>, int(argument)>(
             [](leaf<with_tag, Leaves> const& a) { return leaf_step<Leaves>(a.value, a.size); }...)
      .extend([](auto next, leaf<with_tag, Leaves> const& a) { return group_step<Leaves % 3>(next(), a.weight); }...)
      .extend([](auto next, leaf<with_tag, Leaves> const& a) { return base_step(next(), a.size); }...);
}

constexpr auto layers = make_layers(std::make_integer_sequence<int, leaf_count>{});

constexpr auto layers_by_hand = []<int Leaf>(leaf<with_kind, Leaf> const& a) {
  return base_step(group_step<Leaf % 3>(leaf_step<Leaf>(a.value, a.size), a.weight), a.size);
};

constexpr auto chain_by_hand = []<int First, int Second>(leaf<with_kind, First> const& a,
                                                         leaf<with_kind, Second> const& b) {
  return leaf_step<First>(group_step<Second / 3>(base_step(a.value, b.value), b.weight), a.size);
};

[[maybe_unused]] bool const added =
    add<tagged_leaves, 2>("next chain/tagged", [](auto const& call) { return chain(*call[0], *call[1]); }) &&
    add<leaves<with_kind>, 2>("next chain/switch",
                              [](auto const& call) { return switch_on_pair(*call[0], *call[1], chain_by_hand); }) &&
    add<tagged_leaves, 1>("three layers/extend", [](auto const& call) { return layers(*call[0]); }) &&
    add<leaves<with_kind>, 1>("three layers/functions",
                              [](auto const& call) { return switch_on(*call[0], layers_by_hand); }) &&
    add<tagged_leaves, 2>("combination/tagged",
                          [](auto const& call) {
                            int log = 1;
                            int const result = combination(*call[0], *call[1], log);
                            return result ^ log;
                          }) &&
    add<leaves<with_kind>, 2>("combination/switch", [](auto const& call) {
      int log = 1;
      int const result =
          switch_on_pair(*call[0], *call[1],
                         [&]<int First, int Second>(leaf<with_kind, First> const& a, leaf<with_kind, Second> const& b) {
                           log = group_step<Second / 3>(log, b.weight);
                           int const primary = leaf_step<First>(log, a.size);
                           log += base_step(a.value, b.value);
                           return primary;
                         });
      return result ^ log;
    });

}  // namespace
}  // namespace bench
