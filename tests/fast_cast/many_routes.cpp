// With more pairs of classes than the cache has entries, every cast is still right. So many casts would take minutes to
// compile, so this makes the routes itself.
#include <lineage/fast_cast.hpp>

#include <vector>

#include "../support/expect.hpp"
#include "widgets.hpp"

#if LINEAGE_DETAIL_VTABLE_KEY

namespace {

template <unsigned N>
struct key : button {
  char cap[8 * N + 1]{};
};

template <class To>
struct routes_to {
  using route = lineage::detail::cast_route;

  std::vector<route> routes =
      std::vector<route>(lineage::detail::cast_cache_size / 2, route{0, 0, 0, &typeid(listener), &typeid(To)});

  void expect_right(std::size_t number, listener const& object) {
    expect(lineage::detail::cast_cache::cast(&object, routes[number]) == dynamic_cast<To const*>(&object),
           "the same pointer");
  }
};

template <class... Tos>
struct all_routes : routes_to<Tos>... {
  void expect_right(listener const& object) {
    for (std::size_t i = 0; i != lineage::detail::cast_cache_size / 2; ++i)
      (routes_to<Tos>::expect_right(i, object), ...);
  }
};

}  // namespace

int main() {
  all_routes<named, widget, label, key<1>> routes;
  for (int round = 0; round != 3; ++round) {
    routes.expect_right(key<1>());
    routes.expect_right(listener());
    routes.expect_right(key<2>());
    routes.expect_right(button());
    if (round == 1) lineage::forget_types();
  }
}

#else

// There is no cache to fill.
int main() {
  button pressed;
  expect(lineage::fast_cast<named*>(static_cast<listener*>(&pressed)) == &pressed, "the built-in cast");
}

#endif
