// Attributes for symbols, layout and warnings.
#pragma once

#include <lineage/detail/compiler/features.hpp>

// For what describes one executable or shared library, and so must never be merged with another's copy by the loader.
#if (defined(__GNUC__) || defined(__clang__)) && !defined(_WIN32) && !defined(__CYGWIN__)
#define LINEAGE_DETAIL_PER_BINARY [[gnu::visibility("hidden")]]
#else
#define LINEAGE_DETAIL_PER_BINARY
#endif

// The files of one program may differ in whether they have exceptions and RTTI, and the linker keeps any one copy of an
// inline function. So whatever can raise an error or ask about RTTI, directly or through its callees, has a symbol of
// its own for each mode.
#if !(defined(__GNUC__) || defined(__clang__)) || defined(_MSC_VER) || \
    (LINEAGE_DETAIL_EXCEPTIONS && LINEAGE_DETAIL_RTTI)
#define LINEAGE_DETAIL_MODE_TAG
#elif LINEAGE_DETAIL_RTTI
#define LINEAGE_DETAIL_MODE_TAG [[gnu::abi_tag("no_exceptions")]]
#elif LINEAGE_DETAIL_EXCEPTIONS
#define LINEAGE_DETAIL_MODE_TAG [[gnu::abi_tag("no_rtti")]]
#else
#define LINEAGE_DETAIL_MODE_TAG [[gnu::abi_tag("no_exceptions", "no_rtti")]]
#endif

// Whatever asks about RTTI may fill a cache, and that must be the cache of the caller's own binary. So it is hidden
// too.
#define LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_MODE_TAG

// nvcc warns of the visibility attribute wherever a template has a lambda or a local class as its argument.
#ifdef __NVCC__
#pragma nv_diag_suppress 1407
#endif

// The Microsoft ABI gives an empty base or member room of its own, unless Microsoft's own attributes say otherwise.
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

// Silences warnings about things that the library does on purpose: computed messages before C++26, deriving from a
// base twice to learn whether it is virtual, initializing a pack of virtual bases, the friends and local names of
// nickname.hpp, the labels of select.hpp, and converting a method's result to the type that the user has stated.
#define LINEAGE_DETAIL_PRAGMA(...) _Pragma(#__VA_ARGS__)
#define LINEAGE_DETAIL_IGNORE(warning) LINEAGE_DETAIL_PRAGMA(GCC diagnostic ignored warning)

// clang-format off
#ifdef __NVCC__
#define LINEAGE_DETAIL_QUIET_NVCC_BEGIN _Pragma("nv_diagnostic push") _Pragma("nv_diag_suppress 1301")
#define LINEAGE_DETAIL_QUIET_NVCC_END _Pragma("nv_diagnostic pop")
#else
#define LINEAGE_DETAIL_QUIET_NVCC_BEGIN
#define LINEAGE_DETAIL_QUIET_NVCC_END
#endif

#ifdef __clang__
#define LINEAGE_DETAIL_QUIET_OWN \
  LINEAGE_DETAIL_IGNORE("-Wunknown-warning-option") LINEAGE_DETAIL_IGNORE("-Wc++26-extensions")
#else
#define LINEAGE_DETAIL_QUIET_OWN \
  LINEAGE_DETAIL_IGNORE("-Wpragmas") LINEAGE_DETAIL_IGNORE("-Wsfinae-incomplete") LINEAGE_DETAIL_IGNORE("-Wextra") \
  LINEAGE_DETAIL_IGNORE("-Wnon-template-friend") LINEAGE_DETAIL_IGNORE("-Wswitch-unreachable") \
  LINEAGE_DETAIL_IGNORE("-Wsubobject-linkage")
#endif

#if defined(__clang__) || defined(__GNUC__)
#define LINEAGE_DETAIL_QUIET_BEGIN \
  LINEAGE_DETAIL_QUIET_NVCC_BEGIN _Pragma("GCC diagnostic push") LINEAGE_DETAIL_QUIET_OWN \
  LINEAGE_DETAIL_IGNORE("-Winaccessible-base") LINEAGE_DETAIL_IGNORE("-Wreorder") \
  LINEAGE_DETAIL_IGNORE("-Wimplicit-fallthrough") LINEAGE_DETAIL_IGNORE("-Wconversion") \
  LINEAGE_DETAIL_IGNORE("-Wsign-conversion") LINEAGE_DETAIL_IGNORE("-Wfloat-conversion") \
  LINEAGE_DETAIL_IGNORE("-Wdouble-promotion")
#define LINEAGE_DETAIL_QUIET_END _Pragma("GCC diagnostic pop") LINEAGE_DETAIL_QUIET_NVCC_END
#else
#define LINEAGE_DETAIL_QUIET_BEGIN
#define LINEAGE_DETAIL_QUIET_END
#endif
// clang-format on
