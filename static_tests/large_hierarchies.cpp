// Past the compilers' default limits of depth and steps.
#include <lineage/lineage.hpp>

using lineage::class_, lineage::virtual_;

// A chain 200 deep, with a method at every fifth level that calls the next.

struct chain;

template <int Depth>
struct level : level<Depth - 1> {};

template <>
struct level<0> : lineage::tagged<chain> {};

template <int... Is>
auto declare_chain(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::clos, class_<level<200 - Is>, level<199 - Is>>..., class_<level<0>>>;

struct chain : decltype(declare_chain(std::make_integer_sequence<int, 200>{})){};

static_assert(boost::mp11::mp_size<lineage::cpl_t<chain, level<200>>>::value == 201);

template <int Depth>
struct count_level {
  template <class Next>
  constexpr int operator()(Next next, level<Depth> const& /*object*/) const {
    return next() + 1;
  }
};

template <int... Is>
constexpr auto make_depth(std::integer_sequence<int, Is...> /*levels*/) {
  return lineage::generic<chain, int(virtual_<level<0> const&>)>([](level<0> const&) { return 0; },
                                                                 count_level<5 * Is + 5>{}...);
}

constexpr auto depth = make_depth(std::make_integer_sequence<int, 40>{});

static_assert(depth(lineage::instance<level<32>>()) == 6 && depth(lineage::instance<level<200>>()) == 40);

// 2,000 classes in a binary tree, of which every eighth also has a mixin.

template <int Number>
struct node;

template <int Number>
struct flavour;

template <int N>
using declare_node =
    std::conditional_t<N % 8 == 5, class_<node<N>, flavour<N / 8>, node<N / 2>>, class_<node<N>, node<N / 2>>>;

template <int... Is, int... Js>
auto declare_tree(std::integer_sequence<int, Is...>, std::integer_sequence<int, Js...>)
    -> lineage::hierarchy<lineage::c3, class_<node<0>>, declare_node<Is + 1>..., class_<flavour<Js>>...>;

struct tree : decltype(declare_tree(std::make_integer_sequence<int, 1777>{}, std::make_integer_sequence<int, 222>{})){};

static_assert(boost::mp11::mp_size<lineage::classes_t<tree>>::value == 2000);
static_assert(
    std::is_same_v<lineage::cpl_t<tree, node<21>>, boost::mp11::mp_list<node<21>, flavour<2>, node<10>, node<5>,
                                                                        flavour<0>, node<2>, node<1>, node<0>>>);

constexpr auto side = lineage::generic<tree, int(virtual_<lineage::tag<tree>>)>(
    [](lineage::anything) { return 0; }, lineage::on<node<2>>([](auto) { return 2; }),
    lineage::on<node<3>>([](auto) { return 3; }));

static_assert(side(lineage::tag_v<tree, node<1777>>) == 3 && side(lineage::tag_v<tree, node<1024>>) == 2);
static_assert(lineage::tag_v<tree, node<1777>>.name() == "node<1777>");
