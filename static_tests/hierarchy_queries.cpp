#include <string>

#include "shapes.hpp"

using boost::mp11::mp_list;
using lineage::cpl_t, lineage::is_consistent_v, lineage::is_subclass_v;

static_assert(std::is_same_v<lineage::classes_t<shapes>, mp_list<shape, circle, box, square, bystander>>);
static_assert(std::is_same_v<cpl_t<shapes, square>, mp_list<square, box, shape>>);
static_assert(std::is_same_v<lineage::direct_supers_t<shapes, square>, mp_list<box>>);
static_assert(std::is_same_v<lineage::direct_supers_t<shapes, shape>, mp_list<>>);
static_assert(std::is_same_v<lineage::subclasses_t<shapes, box>, mp_list<box, square>>);
static_assert(is_subclass_v<shapes, square, shape> && is_subclass_v<shapes, box, box>);
static_assert(!is_subclass_v<shapes, shape, square> && !is_subclass_v<shapes, bystander, shape>);

// Any type can be a class, declarations come in any order, and lists are spliced in place.
struct number;
struct value;
using numbers = mp_list<class_<int, number>, mp_list<class_<double, number>>, mp_list<>>;
using values =
    lineage::hierarchy<lineage::clos, class_<std::string, value>, numbers, abstract<number, value>, mixin<value>>;

static_assert(std::is_same_v<cpl_t<values, double>, mp_list<double, number, value>>);
static_assert(lineage::tag_v<values, double>.index() == 2 && lineage::tag_v<values, number>.index() == 3);

struct empty : lineage::hierarchy<lineage::c3> {};
static_assert(std::is_same_v<lineage::classes_t<empty>, mp_list<>>);

// is_consistent_v answers false to every kind of mistake.
static_assert(is_consistent_v<lineage::c3, class_<box>, class_<square, box>>);
static_assert(!is_consistent_v<lineage::c3, class_<square, box>>);
static_assert(!is_consistent_v<lineage::c3, class_<box>, class_<box>>);
static_assert(!is_consistent_v<lineage::c3, class_<box, box>>);
static_assert(!is_consistent_v<lineage::c3, class_<box>, class_<square, box, box>>);
static_assert(!is_consistent_v<lineage::c3, class_<box>, class_<square, box>, class_<circle, box, square>>);
static_assert(!is_consistent_v<lineage::c3, box> && !is_consistent_v<box>);

// Types that print alike are still told apart.
inline auto first_local() {
  struct twin {};
  return twin{};
}

inline auto second_local() {
  struct twin {};
  return twin{};
}

using first_twin = decltype(first_local());
using second_twin = decltype(second_local());
struct twins : lineage::hierarchy<lineage::c3, class_<first_twin>, class_<second_twin, first_twin>> {};

static_assert(std::is_same_v<cpl_t<twins, second_twin>, mp_list<second_twin, first_twin>>);
static_assert(!is_consistent_v<lineage::c3, class_<first_twin>, class_<box, second_twin>>);
