// Work on C strings, with builtins where they are faster.
#pragma once

#include <lineage/detail/compiler/attributes.hpp>

#include <cstddef>

namespace lineage::detail {

constexpr auto text_length(char const* text) noexcept -> int {
#if LINEAGE_DETAIL_GNU
  return static_cast<int>(__builtin_strlen(text));
#else
  int length = 0;
  while (text[length] != '\0') ++length;
  return length;
#endif
}

LINEAGE_DETAIL_PER_BINARY constexpr auto starts_with(char const* whole, char const* prefix) -> bool {
  while (*prefix != '\0' && *prefix == *whole) {
    ++prefix;
    ++whole;
  }
  return *prefix == '\0';
}

inline auto same_text(char const* a, char const* b) noexcept -> bool {
#if LINEAGE_DETAIL_GNU
  return __builtin_strcmp(a, b) == 0;
#else
  while (*a == *b && *a != '\0') ++a, ++b;
  return *a == *b;
#endif
}

constexpr void copy_characters(char* to, char const* from, std::size_t count) noexcept {
#if LINEAGE_DETAIL_CLANG
  __builtin_memcpy(to, from, count);  // One step of Clang's constant evaluator, where a loop takes `count`.
#else
  for (std::size_t i = 0; i != count; ++i) to[i] = from[i];
#endif
}

}  // namespace lineage::detail
