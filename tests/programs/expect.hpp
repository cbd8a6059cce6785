// Checks for the programs that run without Catch2.
#pragma once

#include <lineage/errors.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

/// Ends the program at once, even from a static destructor.
inline void expect(bool holds, char const* what) {
  if (holds) return;
  std::printf("failed: %s\n", what);
  std::fflush(stdout);
  std::_Exit(1);
}

#ifdef __cpp_exceptions
template <class Error = lineage::dispatch_error>
bool raises(char const* words, auto const& action) {
  try {
    static_cast<void>(action());
  } catch (Error const& error) {
    return std::strstr(error.what(), words) != nullptr;
  }
  return false;
}
#endif
