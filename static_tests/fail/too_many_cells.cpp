// mistake: too_many_cells
// message: more than 65536 cells
// culprits: shape
#include "../shapes.hpp"

template <class T>
constexpr auto on_all = [](T&, T&, T&, T&, T&, T&, T&, T&, T&, T&, T&) { return 0; };

using any = virtual_<shape&>;

constexpr auto g = lineage::generic<shapes, int(any, any, any, any, any, any, any, any, any, any, any)>(
    on_all<shape>, on_all<circle>, on_all<square>);
