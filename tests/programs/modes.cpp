// Uses every part of the library that can raise an error or ask about RTTI. compare_modes.py compiles it with and
// without exceptions and RTTI, and compares the functions that the linker would merge. Linked, each file must behave as
// its own flags say, whichever comes first.
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include <array>

using lineage::class_, lineage::virtual_;

struct shapes;
struct shape : lineage::tagged<shapes> {};
struct circle : virtual shape {};
struct box : virtual shape {};
struct shapes : lineage::hierarchy<lineage::c3, class_<shape>, class_<circle, shape>, class_<box, shape>> {};

struct animal {
  virtual ~animal() = default;
};
struct dog : animal {};
struct zoo : lineage::hierarchy<lineage::c3, lineage::deduced<animal, dog>> {};

// These methods are named classes, not lambdas, so that the symbols made from them have external linkage.
struct any_two {
  int operator()(shape& /*a*/, shape& /*b*/, std::unique_ptr<int> const& /*n*/) const { return 1; }
};
struct onward {
  int operator()(auto next, circle& /*a*/, box& /*b*/, std::unique_ptr<int> const& /*n*/) const {
    return next() + next(std::make_unique<int>());
  }
};
struct erased {
  int operator()(lineage::next_method<int(std::unique_ptr<int>)> next, box& /*a*/, box& /*b*/,
                 std::unique_ptr<int> const& /*n*/) const {
    return next();
  }
};
struct again {
  int operator()(auto self, circle& a, circle& /*b*/, std::unique_ptr<int> const& n) const {
    return n ? self(a, a, nullptr) : 0;
  }
};
struct upward {
  int operator()(auto next, box& /*a*/, shape& /*b*/, std::unique_ptr<int> const& /*n*/) const {
    return lineage::call_as<shape, shape>(next);
  }
};
struct turn {
  int operator()(auto run, std::unique_ptr<int> n) const { return run(std::move(n)); }
};
struct on_circle {
  int operator()(circle& /*c*/) const { return 2; }
};

using pairing = int(virtual_<shape&>, virtual_<shape&>, std::unique_ptr<int>);

inline constexpr auto meet =
    lineage::generic<shapes, pairing>(any_two{}, lineage::symmetric(onward{}, lineage::mirror(turn{})), erased{},
                                      lineage::recursive(again{}), upward{}, lineage::after(any_two{}));
inline constexpr auto only_circles = lineage::generic<shapes, int(virtual_<shape&>), lineage::partial>(on_circle{});

struct agrees {
  bool operator()(auto const& /*value*/) const { return true; }
};

inline int one(long /*value*/) { return 1; }

#ifdef SECOND_FILE
#define IN_THIS_FILE(name) name##_second
#else
#define IN_THIS_FILE(name) name##_first
#endif

int IN_THIS_FILE(use_all)(shape& s) {
  lineage::open_generic<shapes, pairing> open{any_two{}};
  auto const added = open.add(lineage::symmetric(onward{}, lineage::mirror(turn{})), erased{},
                              lineage::recursive(again{}), lineage::after(any_two{}));
  lineage::instance<circle> const made;
  lineage::ref<shapes, shape> const handle(&s);
  std::array<shape*, 1> calls{&s};
  std::vector<int> results(1);
  lineage::call_grouped(only_circles, calls, results);
  int (*const plain)(shape&) = only_circles;
  return meet(s, *handle, nullptr) + open(s, s, nullptr) + plain(s) + int{open.applies_to(s, s)} +
         int{lineage::is<shapes, circle>(s) && lineage::as<shapes, circle>(&s) && lineage::as<shapes, circle>(handle)} +
         int{lineage::tag_of<shapes>(made) == handle.tag()} + int{lineage::explain(open, s, s).empty()} +
         int{lineage::table_of(meet).empty()} + (handle.operator->() == nullptr ? lineage::next_method<int()>()() : 0);
}

bool IN_THIS_FILE(use_match)(std::variant<int, long, char, float> const& v) {
  return lineage::match<bool>(v)(lineage::when(agrees{}, lineage::on_each<int>(agrees{})), &one,
                                 lineage::when(agrees{}, agrees{}), agrees{});
}

/// Without RTTI a ref records the static type.
bool IN_THIS_FILE(sees_dog)(animal& a) { return lineage::ref<zoo, animal>(a).tag() == lineage::tag_v<zoo, dog>; }

#ifndef SECOND_FILE
int use_all_second(shape& s);
bool sees_dog_second(animal& a);

int main() {
  lineage::instance<circle> c;
  lineage::instance<box> b;
  dog rex;
  if (use_all_first(c) != use_all_second(c) || !sees_dog_first(rex) || sees_dog_second(rex)) return 1;
  try {
    return only_circles(b);
  } catch (lineage::no_applicable_method const&) {
    return 0;
  }
}
#endif
