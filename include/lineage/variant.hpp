// The core, and std::variant as a dispatched argument.
#pragma once

#include <lineage/lineage.hpp>
#include <lineage/variant_traits.hpp>
