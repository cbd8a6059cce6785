// The check of the programs that run without Catch2. It is C++17, and uses nothing of Lineage.
#pragma once

#include <cstdio>
#include <cstdlib>

/// Ends the program at once, even from a static destructor.
inline void expect(bool holds, char const* what) {
  if (holds) return;
  std::printf("failed: %s\n", what);
  std::fflush(stdout);
  std::_Exit(1);
}
