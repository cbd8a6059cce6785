// Checks for the programs that run without Catch2.
#pragma once

#include <lineage/errors.hpp>

#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "../support/expect.hpp"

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
