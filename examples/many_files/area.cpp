#include "area.hpp"

// Ready before any static initializer runs, so the other files can add to it in any order.
constinit area_generic area;
