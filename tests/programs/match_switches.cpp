// With optimization, arms in a row that the key alone decides become a switch. Each match here must still run the first
// arm that accepts its object. There are cases on both sides of each size at which the code of that switch changes.
#include <lineage/match.hpp>
#include <lineage/variant_traits.hpp>

#include <utility>

#include "expect.hpp"

namespace {

using lineage::match, lineage::try_match, lineage::when;

template <int... Ns>
using numbers = std::integer_sequence<int, Ns...>;

template <int Count>
using first = std::make_integer_sequence<int, Count>;

/// The root of `Count` classes, which come in pairs.
template <int Count>
struct root {
  int kind;
};

template <int Count, int N>
struct pair : root<Count> {};

template <int Count, int N>
struct leaf : pair<Count, N / 2> {};

template <int Count, int... Ns>
auto list_cases(numbers<Ns...>) -> boost::mp11::mp_list<lineage::kind<Ns, leaf<Count, Ns>>...>;

}  // namespace

template <int Count>
struct lineage::kinds<root<Count>> {
  static constexpr int of(root<Count> const& r) { return r.kind; }
  using cases = decltype(list_cases<Count>(first<Count>{}));
};

template <>
struct lineage::kinds<root<13>> {
  static constexpr int of(root<13> const& r) { return r.kind; }
  using cases = boost::mp11::mp_push_back<decltype(list_cases<13>(numbers<0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12>{})),
                                          kind_range<0, 0, pair<13, 0>>>;
};

namespace {

constexpr int fallback = -1;
constexpr int null = -2;
constexpr int guarded = -3;

template <int Count, int... Ns>
constexpr int by_leaves(root<Count> const& r, numbers<Ns...> /*arms*/) {
  return match(r)([](leaf<Count, Ns> const&) { return Ns; }..., [](root<Count> const&) { return fallback; });
}

/// The arm of leaf 1 comes before that of its pair.
template <int Count, int... Ns>
int by_pairs(root<Count> const* r, numbers<Ns...> /*arms*/) {
  return try_match(r)([](leaf<Count, 1> const&) { return 100; }, [](pair<Count, Ns> const&) { return Ns; }...,
                      [](leaf<Count, 19> const&) { return 101; })
      .value_or(fallback);
}

/// A switch begins after an arm that is not keyed, and another after the guard. That guard moves on to the next object.
template <int Count, int... Ns>
int around_guard(root<Count> const* r, root<Count> const* next, bool agrees, numbers<Ns...> /*arms*/) {
  return match(r)(
      [](std::nullptr_t) { return null; }, [](leaf<Count, Ns> const&) { return Ns; }...,
      when([&](root<Count> const&) { return r = next, agrees; }, [](root<Count> const&) { return guarded; }),
      [](leaf<Count, 10 + Ns> const&) { return 10 + Ns; }..., [](lineage::anything) { return fallback; });
}

/// An object of each class, and then one of an unknown kind.
template <int Count, class = first<Count + 1>>
struct objects;

template <int Count, int... Ns>
struct objects<Count, numbers<Ns...>> {
  template <int N>
  static constexpr leaf<Count, N> one{{{N}}};
  static constexpr root<Count> const* at[] = {&one<Ns>...};
};

template <int Count, int Arms>
void try_arms() {
  auto const& all = objects<Count>::at;
  static_assert(by_leaves(*objects<Count>::at[Arms - 1], first<Arms>{}) == Arms - 1);
  for (int k = 0; k <= Count; ++k) {
    expect(by_leaves(*all[k], first<Arms>{}) == (k < Arms ? k : fallback), "arms with one key each");
    if constexpr (Arms < 10) {
      int const of_pair = k / 2 < Arms ? k / 2 : fallback;
      expect(by_pairs(all[k], first<Arms>{}) == (k == 1 ? 100 : k == 19 ? 101 : of_pair), "arms with two keys each");
      int const later = k >= 10 && k < 10 + Arms ? k : fallback;
      expect(around_guard(all[k], all[k], false, first<Arms>{}) == (k < Arms ? k : later), "a guard that refuses");
      expect(around_guard(all[k], all[k], true, first<Arms>{}) == (k < Arms ? k : guarded), "a guard that agrees");
      expect(around_guard(all[19], all[k], false, first<Arms>{}) == later, "a guard that changes the subject");
    }
  }
  if constexpr (Arms < 10) {
    expect(by_pairs<Count>(nullptr, first<Arms>{}) == fallback, "a null pointer without an arm");
    expect(around_guard<Count>(nullptr, nullptr, true, first<Arms>{}) == null, "a null pointer with an arm");
    expect(around_guard<Count>(all[19], nullptr, false, first<Arms>{}) == fallback, "a guard that clears the subject");
  }
}

template <int... Ns>
void try_variant(numbers<Ns...> /*arms*/) {
  using sum = std::variant<leaf<20, Ns>..., char, long>;
  auto const site = [](sum const& s) {
    return match(s)(lineage::on_each<leaf<20, Ns>...>([](auto const& l) { return l.kind; }),
                    [](auto const& other) { return -static_cast<int>(sizeof other); });
  };
  expect(((site(leaf<20, Ns>{{{Ns}}}) == Ns) && ...), "the pieces of an on_each");
  expect(site('c') == -1 && site(1L) == -int{sizeof(long)}, "a template after the switch");
}

/// The range of the pair holds only the kind of one leaf, so the first two arms have the same one key.
int by_narrow_range(root<13> const& r) {
  return match(r)([](leaf<13, 0> const&) { return 0; }, [](pair<13, 0> const&) { return 100; },
                  [](leaf<13, 2> const&) { return 2; }, [](root<13> const&) { return fallback; });
}

}  // namespace

int main() {
  expect(by_narrow_range(leaf<13, 0>{{{0}}}) == 0 && by_narrow_range(leaf<13, 2>{{{2}}}) == 2, "arms with one key");
  try_arms<20, 2>();
  try_arms<20, 3>();
  try_arms<20, 4>();
  try_arms<20, 6>();
  try_arms<20, 7>();
  try_arms<128, 7>();
  try_arms<130, 7>();
  try_arms<130, 129>();
  try_variant(first<3>{});
  try_variant(first<7>{});
}
