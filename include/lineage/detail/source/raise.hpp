// Raising an error at run time, with or without exceptions.
#pragma once

#include <lineage/detail/meta/name_table.hpp>
#include <lineage/errors.hpp>

#if !LINEAGE_DETAIL_EXCEPTIONS
#include <cstdio>
#endif

namespace lineage::detail {

/// What a generic throws. If nothing catches it, the runtime prints this type, and so the signature.
template <class Error, class Signature>
struct raised_by : Error {
  using Error::Error;
};

/// `Handler` is an on_error option, or void. `Signature` is the generic's, or void.
template <class Error, class Handler = void, class Signature = void>
[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD void raise(message const& text) {
  char const* signature = "";
  if constexpr (!is_void<Signature>) signature = name_of<Signature>();
  if constexpr (!is_void<Handler>) Handler::handle(Error(text, signature));
#if LINEAGE_DETAIL_EXCEPTIONS
  throw if_<is_void<Signature>, Error, raised_by<Error, Signature>>(text, signature);
#else
  char const* const parts[] = {text.c_str(), is_void<Signature> ? "" : ", in ", signature, "\n"};
  for (char const* const part : parts) std::fputs(part, stderr);
  std::abort();
#endif
}

}  // namespace lineage::detail
