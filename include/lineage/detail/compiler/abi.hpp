// What the Itanium ABI offers beyond standard RTTI.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>

#include <cstddef>

namespace lineage::detail {

#if LINEAGE_DETAIL_VTABLE_KEY
LINEAGE_DETAIL_INLINE inline auto vtable_key(void const* object) noexcept -> std::size_t {
  std::size_t key = 0;
  __builtin_memcpy(&key, object, sizeof key);
  return key;
}
#endif

#if LINEAGE_DETAIL_GNU && !defined(_MSC_VER)
// Declared here because including <cxxabi.h> would give users a global name, `abi`.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" auto __cxa_demangle(char const*, char*, std::size_t*, int*) -> char*;

/// The readable form of a type_info's name, which the caller must free; or null.
inline auto demangle(char const* name) noexcept -> char* { return __cxa_demangle(name, nullptr, nullptr, nullptr); }
#else
inline auto demangle(char const* /*name*/) noexcept -> char* { return nullptr; }
#endif

}  // namespace lineage::detail
