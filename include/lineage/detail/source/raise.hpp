// Raising an error at run time, with or without exceptions.
#pragma once

#include <lineage/errors.hpp>

#if !LINEAGE_DETAIL_EXCEPTIONS
#include <cstdio>
#endif

namespace lineage::detail {

/// `Handler` is an on_error option, or void.
template <class Error, class Handler = void>
[[noreturn]] LINEAGE_DETAIL_COLD void raise(message const& text) {
  if constexpr (!std::is_void_v<Handler>) Handler::handle(Error(text));
#if LINEAGE_DETAIL_EXCEPTIONS
  throw Error(text);
#else
  std::fputs(text.c_str(), stderr);
  std::fputs("\n", stderr);
  std::abort();
#endif
}

}  // namespace lineage::detail
