// Generics that are used from a file compiled with NDEBUG and from one without.
#pragma once

#include "../support/animals.hpp"

inline constexpr auto dive =
    lineage::generic<zoo::animals, int(lineage::virtual_<zoo::animal const&>), lineage::partial>(
        [](zoo::swimmer const& s) { return s.depth; },
        [bonus = 10](auto next, zoo::duck const&) { return next() + bonus; });

// The methods of `depth` are function pointers, so all of them are state, and nothing in its type is local to a file.
inline int depth_of(zoo::swimmer const& s) { return s.depth; }
inline int no_depth(zoo::animal const& /*a*/) { return 0; }
inline constexpr auto depth =
    lineage::generic<zoo::animals, int(lineage::virtual_<zoo::animal const&>)>(&depth_of, &no_depth);

// Both files must count in one variable, although the mirror is a template and a method has state.
inline constexpr auto ticket = lineage::generic<zoo::animals, int(lineage::virtual_<zoo::animal const&>,
                                                                  lineage::virtual_<zoo::animal const&>, int)>(
    [usual = 0](zoo::animal const&, zoo::animal const&, int) { return usual; },
    lineage::symmetric([](zoo::duck const&, zoo::bat const&, int number) { return number; },
                       lineage::mirror([](auto run, int) {
                         static int swaps = 0;
                         return run(++swaps);
                       })));

struct report {
  void const* generic;
  int result;
  bool checked;
  int ticket;
};

// Each file compiles its own copy of this function.
namespace {

inline report try_dive() {
  report found{&dive, dive(zoo::duck()) + depth(zoo::duck()), false, ticket(zoo::bat(), zoo::duck(), 0)};
  try {
    dive(zoo::bat());
  } catch (lineage::no_applicable_method const&) {
    found.checked = true;
  }
  return found;
}

}  // namespace

report try_dive_with_ndebug();
