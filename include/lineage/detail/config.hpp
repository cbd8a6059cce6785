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

// The files of one program may differ in those two, and the linker keeps any one copy of an inline function. So
// whatever can raise an error or ask about RTTI, directly or through its callees, has a symbol of its own for each
// mode.
#if !(defined(__GNUC__) || defined(__clang__)) || defined(_MSC_VER) || \
    (LINEAGE_DETAIL_EXCEPTIONS && LINEAGE_DETAIL_RTTI)
#define LINEAGE_DETAIL_PER_MODE
#elif LINEAGE_DETAIL_RTTI
#define LINEAGE_DETAIL_PER_MODE [[gnu::abi_tag("no_exceptions")]]
#elif LINEAGE_DETAIL_EXCEPTIONS
#define LINEAGE_DETAIL_PER_MODE [[gnu::abi_tag("no_rtti")]]
#else
#define LINEAGE_DETAIL_PER_MODE [[gnu::abi_tag("no_exceptions", "no_rtti")]]
#endif

// For what describes one executable or shared library, and so must never be merged with another's copy by the loader.
#if (defined(__GNUC__) || defined(__clang__)) && !defined(_WIN32) && !defined(__CYGWIN__)
#define LINEAGE_DETAIL_PER_BINARY [[gnu::visibility("hidden")]]
#else
#define LINEAGE_DETAIL_PER_BINARY
#endif

// INLINE is for the glue inside a call. Forcing it inline saves the optimizer from working on each piece alone, and
// keeps it out of a debugger's way. AddressSanitizer would instrument every copy, which makes GCC several times slower.
// GCC refuses to force anything into a function with another `target`, or through a pointer. So what users' code calls
// is INLINE_IN_USER, and no INLINE function has its address taken.
#if LINEAGE_DETAIL_CLANG
#define LINEAGE_DETAIL_INLINE [[gnu::always_inline, gnu::nodebug]]
#define LINEAGE_DETAIL_INLINE_IN_USER LINEAGE_DETAIL_INLINE
#elif LINEAGE_DETAIL_GNU && !defined(__SANITIZE_ADDRESS__)
#define LINEAGE_DETAIL_INLINE [[gnu::always_inline, gnu::artificial]]
#define LINEAGE_DETAIL_INLINE_IN_USER
#else
#define LINEAGE_DETAIL_INLINE
#define LINEAGE_DETAIL_INLINE_IN_USER
#endif

// Whether the dispatch of a generic is local to each file. An optimizer then always inlines it into the only call. For
// small programs and in modules, the files share one.
#if LINEAGE_DETAIL_GNU && !defined(__OPTIMIZE_SIZE__) && !defined(__cpp_modules)
#define LINEAGE_DETAIL_LOCAL_DISPATCH 1
#else
#define LINEAGE_DETAIL_LOCAL_DISPATCH 0
#endif

// For what hands an argument to a method. Unoptimized, GCC describes each inlined copy at several times the size of a
// call.
#if LINEAGE_DETAIL_CLANG || defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_DELIVERY LINEAGE_DETAIL_INLINE
#else
#define LINEAGE_DETAIL_DELIVERY
#endif

// For an alias that would otherwise get a debugging record at each use.
#if LINEAGE_DETAIL_CLANG
#define LINEAGE_DETAIL_NO_DEBUG [[gnu::nodebug]]
#else
#define LINEAGE_DETAIL_NO_DEBUG
#endif

// For the code of a chain of several methods. GCC adds up the stack of everything that it is forced to inline, and
// would then think the dispatch too large for its caller.
#if LINEAGE_DETAIL_CLANG || !defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_FORCES_CHAINS 1
#define LINEAGE_DETAIL_CHAIN_CODE LINEAGE_DETAIL_INLINE
#else
#define LINEAGE_DETAIL_FORCES_CHAINS 0
#define LINEAGE_DETAIL_CHAIN_CODE
#endif

// For the call operator, which must be gone before Clang counts those calls.
#ifdef __OPTIMIZE__
#define LINEAGE_DETAIL_CALL_OPERATOR LINEAGE_DETAIL_INLINE_IN_USER
#else
#define LINEAGE_DETAIL_CALL_OPERATOR
#endif

// The Microsoft ABI gives an empty base or member room of its own unless it is asked in its own words.
#ifdef _MSC_VER
#define LINEAGE_DETAIL_EMPTY_BASES __declspec(empty_bases)
#else
#define LINEAGE_DETAIL_EMPTY_BASES
#endif

#if defined(_MSC_VER) && __has_cpp_attribute(msvc::no_unique_address)
#define LINEAGE_DETAIL_MAY_BE_EMPTY [[msvc::no_unique_address]]
#elif !defined(_MSC_VER)
#define LINEAGE_DETAIL_MAY_BE_EMPTY [[no_unique_address]]
#else
#define LINEAGE_DETAIL_MAY_BE_EMPTY
#endif

#if LINEAGE_DETAIL_CLANG
#define LINEAGE_DETAIL_NO_VPTR_CHECK __attribute__((no_sanitize("vptr", "cfi-derived-cast", "cfi-unrelated-cast")))
#elif LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_NO_VPTR_CHECK __attribute__((no_sanitize("vptr")))
#else
#define LINEAGE_DETAIL_NO_VPTR_CHECK
#endif

#if LINEAGE_DETAIL_GNU && !defined(_WIN32)
#define LINEAGE_DETAIL_VISIBLE [[gnu::visibility("default")]]
#else
#define LINEAGE_DETAIL_VISIBLE
#endif

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_NOINLINE [[gnu::noinline]]
#define LINEAGE_DETAIL_COLD [[gnu::cold, gnu::noinline]]
#define LINEAGE_DETAIL_IS_SAME(...) __is_same(__VA_ARGS__)
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) __is_base_of(Base, Derived)
#define LINEAGE_DETAIL_IS_ABSTRACT(T) __is_abstract(T)
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) (__is_empty(T) && !__is_aggregate(T))
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (__is_class(T) && !__is_final(T))
#define LINEAGE_DETAIL_IS_STATELESS(...) (__is_empty(__VA_ARGS__) && __is_trivially_constructible(__VA_ARGS__))
#define LINEAGE_DETAIL_ADDRESS_OF(object) __builtin_addressof(object)
#else
#include <memory>
#define LINEAGE_DETAIL_NOINLINE
#define LINEAGE_DETAIL_COLD
#define LINEAGE_DETAIL_IS_SAME(...) std::is_same_v<__VA_ARGS__>
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) std::is_base_of_v<Base, Derived>
#define LINEAGE_DETAIL_IS_ABSTRACT(T) std::is_abstract_v<T>
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) false
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (std::is_class_v<T> && !std::is_final_v<T>)
#define LINEAGE_DETAIL_IS_STATELESS(...) \
  (std::is_empty_v<__VA_ARGS__> && std::is_trivially_default_constructible_v<__VA_ARGS__>)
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

// The Itanium ABI starts every polymorphic subobject with its vtable pointer. Pointer authentication signs that
// word differently in each object, which makes it useless as a key.
#if LINEAGE_DETAIL_GNU && defined(__GXX_ABI_VERSION) && !defined(_MSC_VER) && !defined(__PTRAUTH__) && \
    !defined(__arm64e__)
#define LINEAGE_DETAIL_VTABLE_KEY 1
#else
#define LINEAGE_DETAIL_VTABLE_KEY 0
#endif

// Whether a static_assert's message may be computed: in C++26, and in recent Clang before that.
#if defined(__cpp_static_assert) && __cpp_static_assert >= 202306L && !defined(LINEAGE_DETAIL_PORTABLE)
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 1
#else
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 0
#endif

// Silences warnings about things that the library does on purpose: computed messages before C++26, deriving from a
// base twice to learn whether it is virtual, initializing a pack of virtual bases, the friends of nickname.hpp, and the
// labels of select.hpp.
#if defined(__clang__)
#define LINEAGE_DETAIL_QUIET_BEGIN                                                                  \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Wunknown-warning-option\"") \
      _Pragma("clang diagnostic ignored \"-Wc++26-extensions\"")                                    \
          _Pragma("clang diagnostic ignored \"-Winaccessible-base\"")                               \
              _Pragma("clang diagnostic ignored \"-Wreorder\"")                                     \
                  _Pragma("clang diagnostic ignored \"-Wimplicit-fallthrough\"")
#define LINEAGE_DETAIL_QUIET_END _Pragma("clang diagnostic pop")
#elif defined(__GNUC__)
#define LINEAGE_DETAIL_QUIET_BEGIN                                                                                \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wpragmas\"")                                  \
      _Pragma("GCC diagnostic ignored \"-Wsfinae-incomplete\"")                                                   \
          _Pragma("GCC diagnostic ignored \"-Winaccessible-base\"") _Pragma("GCC diagnostic ignored \"-Wextra\"") \
              _Pragma("GCC diagnostic ignored \"-Wnon-template-friend\"")                                         \
                  _Pragma("GCC diagnostic ignored \"-Wswitch-unreachable\"")                                      \
                      _Pragma("GCC diagnostic ignored \"-Wimplicit-fallthrough\"")                                \
                          _Pragma("GCC diagnostic ignored \"-Wreorder\"")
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

// Where labels of a switch share their code, or return the same constant, GCC tests bits instead of using a table, and
// those tests mispredict. So each label notes its number here. An assumption about that number keeps the labels apart
// until GCC has chosen, and then leaves no code.
#if LINEAGE_DETAIL_GNU && !LINEAGE_DETAIL_CLANG && defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_MERGES_LABELS 1

struct label_note {
  int label = 0;

  LINEAGE_DETAIL_INLINE constexpr ~label_note() {
    int opaque = -1;
    if (!__builtin_is_constant_evaluated()) __asm__("" : "+r"(opaque));
    if (opaque == label) __builtin_unreachable();
  }
};
#else
#define LINEAGE_DETAIL_MERGES_LABELS 0
#endif

/// If GCC can see an object's size but not its key, it warns that the methods of larger classes read past its end.
/// Laundering the pointer hides the size. It emits no instruction, but can change what GCC inlines.
template <class Object>
LINEAGE_DETAIL_INLINE constexpr auto hide_size(Object* object, [[maybe_unused]] unsigned key) noexcept -> Object* {
#if LINEAGE_DETAIL_GNU && !LINEAGE_DETAIL_CLANG && defined(__OPTIMIZE__)
  if (!__builtin_is_constant_evaluated() && !__builtin_constant_p(key)) {
    object = __builtin_launder(object);
    if (object == nullptr) __builtin_unreachable();  // or each conversion to a base would test it
  }
#endif
  return object;
}

/// GCC misreads a constant pointer into the middle of an array of strings, and warns that it lacks a terminator.
inline auto hide_from_optimizer(char const* text) noexcept -> char const* {
#if LINEAGE_DETAIL_GNU && !LINEAGE_DETAIL_CLANG
  __asm__("" : "+r"(text));
#endif
  return text;
}

#if LINEAGE_DETAIL_VTABLE_KEY
LINEAGE_DETAIL_INLINE inline auto vtable_key(void const* object) noexcept -> std::size_t {
  std::size_t key = 0;
  __builtin_memcpy(&key, object, sizeof key);
  return key;
}
#endif

#if LINEAGE_DETAIL_GNU && !defined(_MSC_VER)
// <cxxabi.h> would give users a global name, `abi`.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" auto __cxa_demangle(char const*, char*, std::size_t*, int*) -> char*;

/// The readable form of a type_info's name, to be freed; or null.
inline auto demangle(char const* name) noexcept -> char* { return __cxa_demangle(name, nullptr, nullptr, nullptr); }
#else
inline auto demangle(char const* /*name*/) noexcept -> char* { return nullptr; }
#endif

}  // namespace lineage::detail
