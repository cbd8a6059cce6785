// Stops a file of an earlier standard. A missing header ends the compilation, where thousands of errors would follow an
// #error.
#pragma once

#ifndef __cpp_concepts
#include "lineage: this header needs C++20. Only fast_cast.hpp works in C++17."
// Clang 19 reads on in silence, and would crash at a constexpr destructor.
#define constexpr  // NOLINT
#endif
