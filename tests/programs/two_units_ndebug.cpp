#ifndef NDEBUG
#define NDEBUG
#endif
#include "two_units.hpp"

report try_dive_with_ndebug() { return try_dive(); }
