// A module that includes Lineage and exports a generic.
module;
#include <lineage/lineage.hpp>
export module shapes;

export struct shapes;
export struct shape : lineage::tagged<shapes> {};
export struct circle : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle>> {};

export template <class T>
using object = lineage::instance<T>;

export inline constexpr auto corners = lineage::generic<shapes, int(lineage::virtual_<shape const&>)>(
    [](shape const&) { return 4; }, [](auto next, circle const&) { return next() - 4; });

// Without `inline`, Clang 19 forgets in the importer that these lambdas can be default-constructed.
export inline constexpr auto is_round = lineage::generic<shapes, bool(lineage::virtual_<shape const&>)>(
    [](shape const&) { return false; }, [](circle const&) { return true; });

export struct zero {
  int operator()(shape const&) const { return 0; }
};

// drawing.cppm has a generic with the same signature and first method.
export inline constexpr auto centres =
    lineage::generic<shapes, int(lineage::virtual_<shape const&>)>(zero{}, [](circle const&) { return 1; });

export int centres_of_two(shape const& a, shape const& b) { return centres(a) + centres(b); }
