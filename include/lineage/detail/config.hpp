// Compiler builtins and attributes, each with a portable fallback.
// Defining LINEAGE_DETAIL_PORTABLE selects the fallbacks, so that the tests can run them.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <type_traits>

#if (defined(__GNUC__) || defined(__clang__)) && !defined(LINEAGE_DETAIL_PORTABLE)
#define LINEAGE_DETAIL_GNU 1
#else
#define LINEAGE_DETAIL_GNU 0
#endif

#if LINEAGE_DETAIL_GNU && defined(__clang__)
#define LINEAGE_DETAIL_CLANG 1
#else
#define LINEAGE_DETAIL_CLANG 0
#endif

// Forcing the glue of a call inline also keeps its long symbols out of unoptimized programs. But AddressSanitizer would
// instrument every copy, which makes GCC several times slower.
#if LINEAGE_DETAIL_GNU && !defined(__SANITIZE_ADDRESS__)
#define LINEAGE_DETAIL_INLINE [[gnu::always_inline]]
#else
#define LINEAGE_DETAIL_INLINE
#endif

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_NOINLINE [[gnu::noinline]]
#define LINEAGE_DETAIL_COLD [[gnu::cold, gnu::noinline]]
#define LINEAGE_DETAIL_VISIBLE [[gnu::visibility("default")]]
#define LINEAGE_DETAIL_NO_VPTR_CHECK __attribute__((no_sanitize("vptr")))
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) __is_base_of(Base, Derived)
#define LINEAGE_DETAIL_IS_ABSTRACT(T) __is_abstract(T)
#define LINEAGE_DETAIL_IS_STATELESS(T) (__is_empty(T) && __is_trivially_constructible(T))
#define LINEAGE_DETAIL_ADDRESS_OF(object) __builtin_addressof(object)
#else
#include <memory>
#define LINEAGE_DETAIL_NOINLINE
#define LINEAGE_DETAIL_COLD
#define LINEAGE_DETAIL_VISIBLE
#define LINEAGE_DETAIL_NO_VPTR_CHECK
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) std::is_base_of_v<Base, Derived>
#define LINEAGE_DETAIL_IS_ABSTRACT(T) std::is_abstract_v<T>
#define LINEAGE_DETAIL_IS_STATELESS(T) (std::is_empty_v<T> && std::is_trivially_default_constructible_v<T>)
#define LINEAGE_DETAIL_ADDRESS_OF(object) std::addressof(object)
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

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define LINEAGE_DETAIL_EXCEPTIONS 1
#else
#define LINEAGE_DETAIL_EXCEPTIONS 0
#endif

#if defined(__cpp_rtti) || defined(_CPPRTTI)
#define LINEAGE_DETAIL_RTTI 1
#else
#define LINEAGE_DETAIL_RTTI 0
#endif

// The Itanium ABI starts every polymorphic subobject with its vtable pointer. Pointer authentication signs that
// word differently in each object, which makes it useless as a key.
#if LINEAGE_DETAIL_GNU && defined(__GXX_ABI_VERSION) && !defined(__PTRAUTH__) && !defined(__arm64e__)
#define LINEAGE_DETAIL_VTABLE_KEY 1
#else
#define LINEAGE_DETAIL_VTABLE_KEY 0
#endif

// Whether a static_assert's message may be computed: in C++26, and in recent Clang before that.
#if __cpp_static_assert >= 202306L && !defined(LINEAGE_DETAIL_PORTABLE)
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 1
#else
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 0
#endif

// Silences warnings about things that the library does on purpose: computed messages before C++26, deriving from a
// base twice to learn whether it is virtual, and initializing a pack of virtual bases.
#if defined(__clang__)
#define LINEAGE_DETAIL_QUIET_BEGIN                                                                  \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wunknown-warning-option\"") \
      _Pragma("clang diagnostic ignored \"-Wc++26-extensions\"")                                    \
          _Pragma("clang diagnostic ignored \"-Winaccessible-base\"")                               \
              _Pragma("clang diagnostic ignored \"-Wreorder\"")
#define LINEAGE_DETAIL_QUIET_END _Pragma("clang diagnostic pop")
#elif defined(__GNUC__)
#define LINEAGE_DETAIL_QUIET_BEGIN                                                         \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Winaccessible-base\"") \
      _Pragma("GCC diagnostic ignored \"-Wextra\"") _Pragma("GCC diagnostic ignored \"-Wreorder\"")
#define LINEAGE_DETAIL_QUIET_END _Pragma("GCC diagnostic pop")
#else
#define LINEAGE_DETAIL_QUIET_BEGIN
#define LINEAGE_DETAIL_QUIET_END
#endif

namespace lineage::detail {

[[noreturn]] LINEAGE_DETAIL_INLINE inline void unreachable() noexcept {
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

#if LINEAGE_DETAIL_VTABLE_KEY
// These builtins stand in for <atomic>, which is costly to include.
// Without them there is no cache to guard.

inline auto vtable_key(void const* object) noexcept -> std::size_t {
  std::size_t key = 0;
  __builtin_memcpy(&key, object, sizeof key);
  return key;
}

inline auto load_acquire(std::size_t const& word) noexcept -> std::size_t {
  return __atomic_load_n(&word, __ATOMIC_ACQUIRE);
}

inline void store_release(std::size_t& word, std::size_t value) noexcept {
  __atomic_store_n(&word, value, __ATOMIC_RELEASE);
}

inline auto claim_if_zero(std::size_t& word, std::size_t value) noexcept -> bool {
  std::size_t zero = 0;
  return __atomic_compare_exchange_n(&word, &zero, value, false, __ATOMIC_RELAXED, __ATOMIC_RELAXED);
}
#endif

}  // namespace lineage::detail
