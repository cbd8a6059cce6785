// Large generics whose methods are not inlined. check_symbols.py makes sure that the methods' symbols are short.
#include <lineage/lineage.hpp>

#include <utility>

using lineage::generic, lineage::virtual_;

struct shape {
  virtual ~shape() = default;
};

template <int N>
struct special_shape : shape {};

template <int... Ns>
auto declare(std::integer_sequence<int, Ns...>)
    -> lineage::hierarchy<lineage::c3, lineage::abstract<shape>, lineage::class_<special_shape<Ns>, shape>...>;

struct shapes : decltype(declare(std::make_integer_sequence<int, 99>{})){};

template <int N>
struct setting {};

#define MORE \
  setting<1> const&, setting<2> const&, setting<3> const&, setting<4>&, setting<5>&, setting<6>*, float, double, int
#define GIVEN {}, {}, {}, four, five, nullptr, 1, 2, 3

using sixty = std::make_integer_sequence<int, 59>;
using one = int(virtual_<shape const&>, MORE);
using two = int(virtual_<shape const&>, virtual_<shape const&>, MORE);

int work(int n);
int any_pair(shape const&, shape const&, MORE);

template <int N>
int same_pair(special_shape<N> const&, special_shape<N> const&, MORE);

template <int N>
struct walk_case {
  [[gnu::noinline]] int operator()(auto self, auto next, special_shape<N> const& s, auto&&... more) const {
    return work(N) == 0 ? next() : self(s, more...);
  }
};

template <int... Ns>
constexpr auto make_collide(std::integer_sequence<int, Ns...> /*numbers*/) {
  return generic<shapes, two>(&any_pair, &same_pair<Ns>...);
}

template <int... Ns>
constexpr auto make_walk(std::integer_sequence<int, Ns...> /*numbers*/) {
  return generic<shapes, one>([](shape const&, MORE) { return work(0); }, lineage::recursive(walk_case<Ns>{})...);
}

constexpr auto collide = make_collide(sixty{});
constexpr auto walk = make_walk(sixty{});

int use(shape const& a, shape const& b, setting<4>& four, setting<5>& five) {
  return collide(a, b, GIVEN) + collide(b, a, GIVEN) + walk(a, GIVEN) + walk(b, GIVEN);
}
