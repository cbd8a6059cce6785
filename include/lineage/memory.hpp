// The core, and std::shared_ptr and std::unique_ptr as dispatched arguments.
#pragma once

#include <lineage/lineage.hpp>
#include <lineage/memory_traits.hpp>
