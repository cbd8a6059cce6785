// Builtins that compile faster than their standard equivalents, which are the fallbacks.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>

#include <cstddef>
#include <cstdlib>
#include <type_traits>

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_IS_SAME(...) __is_same(__VA_ARGS__)
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) __is_base_of(Base, Derived)
#define LINEAGE_DETAIL_IS_ABSTRACT(T) __is_abstract(T)
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) (__is_empty(T) && !__is_aggregate(T))
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (__is_class(T) && !__is_final(T))
#define LINEAGE_DETAIL_IS_STATELESS(...) (__is_empty(__VA_ARGS__) && __is_trivially_constructible(__VA_ARGS__))
#define LINEAGE_DETAIL_ADDRESS_OF(object) __builtin_addressof(object)
#else
#include <memory>
#define LINEAGE_DETAIL_IS_SAME(...) std::is_same_v<__VA_ARGS__>
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) std::is_base_of_v<Base, Derived>
#define LINEAGE_DETAIL_IS_ABSTRACT(T) std::is_abstract_v<T>
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) false
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (std::is_class_v<T> && !std::is_final_v<T>)
#define LINEAGE_DETAIL_IS_STATELESS(...) \
  (std::is_empty_v<__VA_ARGS__> && std::is_trivially_default_constructible_v<__VA_ARGS__>)
#define LINEAGE_DETAIL_ADDRESS_OF(object) std::addressof(object)
#endif

// Whether a constructor is initializing its object at compile time. It is always false with nvcc: if a constructor
// asks, nvcc hands the host's compiler the object's value in place of the constructor's arguments, and the arguments
// are lost.
#ifdef __NVCC__
#define LINEAGE_DETAIL_IS_CONSTANT_INITIALIZATION false
#else
#define LINEAGE_DETAIL_IS_CONSTANT_INITIALIZATION std::is_constant_evaluated()
#endif

// The text of a function's signature is the only source of class names that needs no RTTI.
#if defined(__GNUC__) || defined(__clang__)
#define LINEAGE_DETAIL_SIGNATURE __PRETTY_FUNCTION__
#elif defined(_MSC_VER)
#define LINEAGE_DETAIL_SIGNATURE __FUNCSIG__
#else
#include <source_location>
#define LINEAGE_DETAIL_SIGNATURE std::source_location::current().function_name()
#endif

namespace lineage::detail {

[[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE inline void unreachable() noexcept {
#if LINEAGE_DETAIL_GNU
  __builtin_unreachable();
#else
  std::abort();
#endif
}

constexpr auto text_length(char const* text) noexcept -> int {
#if LINEAGE_DETAIL_GNU
  return static_cast<int>(__builtin_strlen(text));
#else
  int length = 0;
  while (text[length] != '\0') ++length;
  return length;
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
