// An event filter over kinds with ranges and a default, beside the switch that a programmer would write.
#include <lineage/lineage.hpp>

#include "harness.hpp"

namespace bench::events {

struct event {
  unsigned short type = 0;
  int time = 0;
};

template <int Number>
struct special : event {
  int detail = 0;
};

using mouse = special<0>;
using key = special<1>;
using paint = special<2>;
using resize = special<3>;
using touch = special<4>;
using user = special<5>;

}  // namespace bench::events

template <>
struct lineage::kinds<bench::events::event> {
  static unsigned short of(bench::events::event const& e) { return e.type; }
  using cases = boost::mp11::mp_list<kind_range<2, 5, bench::events::mouse>, kind_range<6, 7, bench::events::key>,
                                     kind<12, bench::events::paint>, kind<14, bench::events::resize>,
                                     kind_range<194, 196, bench::events::touch>,
                                     kind_range<1000, 65535, bench::events::user>, otherwise<bench::events::event>>;
};

namespace bench::events {
namespace {

struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<event, mouse, key, paint, resize, touch, user>> {};

constexpr auto on_other = [](event const& e) { return e.time; };
constexpr auto on_mouse = [](mouse const& e) { return e.detail * e.time; };
constexpr auto on_key = [](key const& e) { return e.detail ^ e.time; };
constexpr auto on_paint = [](paint const& e) { return (e.detail << 2) - e.time; };
constexpr auto on_resize = [](resize const& e) { return e.detail | e.time; };
constexpr auto on_touch = [](touch const& e) { return e.detail * 3 + 1; };
constexpr auto on_user = [](user const& e) { return e.detail + e.type; };

constexpr auto filter = lineage::generic<classes, int(lineage::virtual_<event const&>)>(
    on_other, on_mouse, on_key, on_paint, on_resize, on_touch, on_user);

int filter_by_hand(event const& e) {
  switch (e.type) {
    case 2:
    case 3:
    case 4:
    case 5:
      return on_mouse(static_cast<mouse const&>(e));
    case 6:
    case 7:
      return on_key(static_cast<key const&>(e));
    case 12:
      return on_paint(static_cast<paint const&>(e));
    case 14:
      return on_resize(static_cast<resize const&>(e));
    case 194:
    case 195:
    case 196:
      return on_touch(static_cast<touch const&>(e));
    default:
      return e.type >= 1000 ? on_user(static_cast<user const&>(e)) : on_other(e);
  }
}

struct queue {
  using handle = event const*;
  static constexpr std::size_t classes = 12;
  std::vector<std::shared_ptr<event>> owners;

  template <class Event>
  handle make_as(unsigned short type, std::size_t n) {
    auto const made = std::make_shared<Event>();
    made->type = type;
    made->time = static_cast<int>(n);
    if constexpr (!std::is_same_v<Event, event>) made->detail = made->time * 7 + 1;
    return owners.emplace_back(made).get();
  }

  handle make(std::size_t n) {
    constexpr unsigned short types[classes] = {2, 5, 6, 7, 12, 14, 195, 1000, 40000, 1, 77, 400};
    unsigned short const type = types[n % classes];
    if (n % classes >= 9) return make_as<event>(type, n);
    if (type >= 194) return type >= 1000 ? make_as<user>(type, n) : make_as<touch>(type, n);
    if (type >= 12) return type == 12 ? make_as<paint>(type, n) : make_as<resize>(type, n);
    return type >= 6 ? make_as<key>(type, n) : make_as<mouse>(type, n);
  }
};

[[maybe_unused]] bool const added =
    add<queue, 1>("event filter/kinds", [](auto const& call) { return filter(*call[0]); }) &&
    add<queue, 1>("event filter/switch", [](auto const& call) { return filter_by_hand(*call[0]); });

}  // namespace
}  // namespace bench::events
