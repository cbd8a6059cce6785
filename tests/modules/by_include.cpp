#include <lineage/open.hpp>

#include "mixed.hpp"

constinit counter tricks{[](pet const&) { return 0; }, [](dog const&) { return 5; }};
