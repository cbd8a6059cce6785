// A module that knows nothing of water.
#pragma once

#include "base.hpp"

namespace fire {

struct flame : thing {};
struct wood : thing {};

using classes = boost::mp11::mp_list<lineage::class_<flame, thing>, lineage::class_<wood, thing>>;

inline constexpr auto reactions =
    lineage::methods(lineage::symmetric([](flame const&, wood const&) { return "the wood burns"; }),
                     [](flame const&, flame const&) { return "the flames merge"; });

}  // namespace fire
