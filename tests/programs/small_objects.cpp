// GCC must not warn that the methods of large classes would overrun a small object, whose size it can see.
// This is built optimized, with warnings as errors.
#include <lineage/lineage.hpp>

#include <cstring>
#include <memory>

using lineage::abstract, lineage::virtual_;

template <class Root>
struct dot : Root {};

template <class Root>
struct polygon : Root {
  char name[16] = "polygon";
  int corners[8]{};
};

template <class Root>
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<abstract<Root>, dot<Root>, polygon<Root>>> {};

struct by_rtti {
  virtual ~by_rtti() = default;
};

struct by_tag : lineage::tagged<shapes<by_tag>> {};

struct by_kind {
  int kind = 0;
};

template <>
struct lineage::kinds<by_kind> {
  static int of(by_kind const& shape) { return shape.kind; }
  using cases = boost::mp11::mp_list<kind<0, dot<by_kind>>, kind<1, polygon<by_kind>>>;
};

// After this the optimizer no longer knows the object's class.
void (*volatile disturb)(void*) = [](void* /*object*/) {};

// Each `Site` is a generic of its own, with one call, and so is inlined.
template <class Root, class Argument, int Site>
constexpr auto reset = lineage::generic<shapes<Root>, int(virtual_<Argument>)>([](dot<Root>&) { return 1; },
                                                                               [](polygon<Root>& shape) {
                                                                                 std::memset(shape.name, 0, 16);
                                                                                 return shape.corners[7];
                                                                               });

template <class Root, class Dot>
bool finds_dots() {
  Dot local;
  disturb(&local);
  auto const owned = std::make_unique<Dot>();
  disturb(owned.get());
  auto const* const cast = lineage::as<shapes<Root>, polygon<Root>>(static_cast<Root*>(&local));
  return (cast == nullptr ? 0 : cast->corners[7]) + reset<Root, Root&, 0>(local) + reset<Root, Root&, 1>(*owned) +
             reset<Root, lineage::ref<shapes<Root>, Root>, 2>(static_cast<Root&>(local)) ==
         3;
}

template <class Root, class Argument>
constexpr auto overlap = lineage::generic<shapes<Root>, int(virtual_<Argument>, virtual_<Argument>)>(
    [](Root&, Root&) { return 1; }, [](dot<Root>&, polygon<Root>& shape) { return shape.corners[6]; },
    [](polygon<Root>& a, polygon<Root>& b) { return a.corners[7] + b.corners[7]; });

// The optimizer knows the class of one argument, and so not the method.
template <class Root, class Dot>
bool pairs_dots() {
  Dot known;
  Dot unknown;
  disturb(&unknown);
  return overlap<Root, Root&>(unknown, known) + overlap<Root, lineage::ref<shapes<Root>, Root>>(unknown, known) == 2;
}

// These objects have no tag and no RTTI, so only a ref knows their class.
struct plain {};

bool pairs_plain_dots() {
  using handle = lineage::ref<shapes<plain>, plain>;
  dot<plain> known;
  dot<plain> other;
  handle unknown = other;
  disturb(&unknown);
  return overlap<plain, handle>(unknown, known) == 1;
}

template <class Root, class Dot = dot<Root>>
bool passes() {
  return finds_dots<Root, Dot>() && pairs_dots<Root, Dot>();
}

int main() {
  return passes<by_rtti>() && passes<by_tag, lineage::instance<dot<by_tag>>>() && passes<by_kind>() &&
                 pairs_plain_dots()
             ? 0
             : 1;
}
