// A module that imports another, and calls a generic of its own.
module;
#include <lineage/lineage.hpp>
export module drawing;
import shapes;

export inline constexpr auto strokes = lineage::generic<shapes, int(lineage::virtual_<shape const&>)>(
    zero{}, [](auto next, circle const&) { return next() + 9; });

export int strokes_of_two(shape const& a, shape const& b) { return strokes(a) + strokes(b); }
