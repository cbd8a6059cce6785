// 100 classes in 10 groups and 41 methods, beside a hand-written table of 10,000 function pointers.
#include <boost/mp11/algorithm.hpp>
#include <lineage/lineage.hpp>

#include "harness.hpp"

namespace bench::wide {
namespace {

constexpr int leaf_count = 100;
constexpr int group_count = 10;
constexpr int pair_methods = 40;

struct classes;

struct root : lineage::tagged<classes> {
  int kind = 0;
  int value = 0;
};

template <int Group>
struct group : root {};

template <int Leaf>
struct leaf : group<Leaf % group_count> {};

template <int... Groups, int... Leaves>
auto declare(std::integer_sequence<int, Groups...>, std::integer_sequence<int, Leaves...>)
    -> lineage::hierarchy<lineage::c3, lineage::abstract<root>, lineage::abstract<group<Groups>, root>...,
                          lineage::class_<leaf<Leaves>, group<Leaves % group_count>>...>;

struct classes : decltype(declare(std::make_integer_sequence<int, group_count>{},
                                  std::make_integer_sequence<int, leaf_count>{})){};

/// The pair of groups that a method is on, as first * 10 + second.
constexpr int pair_for(int method) { return method * 37 % (group_count * group_count); }

template <int Method>
int body(root const& a, root const& b) {
  return Method % 3 == 0   ? a.value * (Method + 2) + b.value
         : Method % 3 == 1 ? (a.value ^ Method) - b.value
                           : (a.value + Method) * b.value;
}

template <int... Methods>
constexpr auto make_generic(std::integer_sequence<int, Methods...> /*methods*/) {
  return lineage::generic<classes, int(lineage::virtual_<root const&>, lineage::virtual_<root const&>)>(
      [](root const& a, root const& b) { return body<pair_methods>(a, b); },
      [](group<pair_for(Methods) / group_count> const& a, group<pair_for(Methods) % group_count> const& b) {
        return body<Methods>(a, b);
      }...);
}

template <int... Methods>
auto make_table(std::integer_sequence<int, Methods...> /*methods*/) {
  std::array<std::array<int (*)(root const&, root const&), leaf_count>, leaf_count> table{};
  for (std::size_t a = 0; a != leaf_count; ++a) {
    for (std::size_t b = 0; b != leaf_count; ++b) {
      auto const pair = static_cast<int>(a % group_count * group_count + b % group_count);
      table[a][b] = &body<pair_methods>;
      ((table[a][b] = pair == pair_for(Methods) ? &body<Methods> : table[a][b]), ...);
    }
  }
  return table;
}

constexpr auto meet = make_generic(std::make_integer_sequence<int, pair_methods>{});
auto const table = make_table(std::make_integer_sequence<int, pair_methods>{});

struct leaves {
  using handle = root const*;
  static constexpr std::size_t classes = leaf_count;
  std::vector<std::shared_ptr<root>> owners;

  handle make(std::size_t n) {
    boost::mp11::mp_with_index<leaf_count>(
        n % classes, [&](auto number) { owners.push_back(std::make_shared<lineage::instance<leaf<number>>>()); });
    owners.back()->kind = static_cast<int>(n % classes);
    owners.back()->value = static_cast<int>(n) * 7 + 1;
    return owners.back().get();
  }
};

[[maybe_unused]] bool const added =
    add<leaves, 2>("100 classes/tagged", [](auto const& call) { return meet(*call[0], *call[1]); }) &&
    add<leaves, 2>("100 classes/flat table", [](auto const& call) {
      return table[static_cast<std::size_t>(call[0]->kind)][static_cast<std::size_t>(call[1]->kind)](*call[0],
                                                                                                     *call[1]);
    });

}  // namespace
}  // namespace bench::wide
