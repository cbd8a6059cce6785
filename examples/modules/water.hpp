// A module that knows nothing of fire.
#pragma once

#include "base.hpp"

namespace water {

struct puddle : thing {};

using classes = boost::mp11::mp_list<lineage::class_<puddle, thing>>;

inline constexpr auto reactions =
    lineage::methods(lineage::symmetric([](puddle const&, thing const&) { return "it gets wet"; }));

}  // namespace water
