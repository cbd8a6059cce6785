// What is forced inline, kept out of line, or kept out of debugging information.
#pragma once

#include <lineage/detail/compiler/attributes.hpp>
#include <lineage/detail/compiler/device.hpp>

// INLINE is for the glue inside a call. Forcing it inline saves the optimizer from working on each piece alone, and
// keeps it out of a debugger's way. AddressSanitizer would instrument every copy, which makes GCC several times slower.
// GCC refuses to force anything into a function with another `target`, or through a pointer. So what users' code calls
// is INLINE_IN_USER, and no INLINE function has its address taken. Where it is not inlined, it is hidden, since it may
// lead to a cache.
#if LINEAGE_DETAIL_CLANG
#define LINEAGE_DETAIL_INLINE [[gnu::always_inline, gnu::nodebug]]
#define LINEAGE_DETAIL_INLINE_IN_USER LINEAGE_DETAIL_INLINE
#elif LINEAGE_DETAIL_GNU && !defined(__SANITIZE_ADDRESS__)
#define LINEAGE_DETAIL_INLINE [[gnu::always_inline, gnu::artificial]]
#define LINEAGE_DETAIL_INLINE_IN_USER
#else
#define LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_PER_BINARY
#define LINEAGE_DETAIL_INLINE_IN_USER
#endif

// PER_MODE, for a member template of a class template. Clang 19 ignores the visibility of such a
// function, so there it must leave no symbol.
#define LINEAGE_DETAIL_MEMBER_PER_MODE LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER

// Without optimization, each case that is inlined into a switch would keep its own part of the stack frame. So each
// case is then a function, and the stack that a call takes does not grow with the number of methods.
#if defined(__OPTIMIZE__) || !LINEAGE_DETAIL_GNU || LINEAGE_DETAIL_DEVICE_PATHS
#define LINEAGE_DETAIL_USES_SWITCHES 1
#define LINEAGE_DETAIL_CASE_CODE LINEAGE_DETAIL_INLINE
#else
#define LINEAGE_DETAIL_USES_SWITCHES 0
#define LINEAGE_DETAIL_CASE_CODE
#endif

// For a function that hands an argument to a method. It is forced inline only when optimizing. Otherwise each inlined
// copy would take stack, and GCC's debugging information for the copy would be several times as large as for a call.
#ifdef __OPTIMIZE__
#define LINEAGE_DETAIL_DELIVERY LINEAGE_DETAIL_INLINE
#else
#define LINEAGE_DETAIL_DELIVERY LINEAGE_DETAIL_NO_DEBUG
#endif

// For an alias that would otherwise get a debugging record at each use, or a function that needs none.
#if LINEAGE_DETAIL_CLANG
#define LINEAGE_DETAIL_NO_DEBUG [[gnu::nodebug]]
#else
#define LINEAGE_DETAIL_NO_DEBUG
#endif

// For the code of a chain of several methods. GCC adds up the stack of everything that it is forced to inline, and
// would then think the dispatch too large for its caller. So its optimizer is left to weigh each chain.
#if !LINEAGE_DETAIL_CLANG && defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_WEIGHS_CHAINS 1
#define LINEAGE_DETAIL_CHAIN_CODE
#else
#define LINEAGE_DETAIL_WEIGHS_CHAINS 0
#define LINEAGE_DETAIL_CHAIN_CODE LINEAGE_DETAIL_CASE_CODE
#endif

// For a switch among a few methods. Without optimization, Clang's debugging information for that function is larger
// than an inlined copy of it.
#if LINEAGE_DETAIL_CLANG && !defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_SMALL_DISPATCH LINEAGE_DETAIL_INLINE
#else
#define LINEAGE_DETAIL_SMALL_DISPATCH
#endif

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_NOINLINE [[gnu::noinline]]
#define LINEAGE_DETAIL_COLD [[gnu::cold, gnu::noinline]]
#define LINEAGE_DETAIL_LIKELY(...) (__builtin_expect(static_cast<long>(__VA_ARGS__), 1) != 0)
#else
#define LINEAGE_DETAIL_NOINLINE
#define LINEAGE_DETAIL_COLD
#define LINEAGE_DETAIL_LIKELY(...) (__VA_ARGS__)
#endif

// For a test that is as likely to hold as each of the others in a chain of `count`. Clang would guess that each test
// mostly holds, and so take the later ones for cold code, in which it inlines almost nothing.
#if LINEAGE_DETAIL_CLANG && defined(__OPTIMIZE__) && !defined(__NVCC__)
#define LINEAGE_DETAIL_ONE_IN(count, ...) \
  (__builtin_expect_with_probability(static_cast<bool>(__VA_ARGS__), 1, 1.0 / (count)) != 0)
#else
#define LINEAGE_DETAIL_ONE_IN(count, ...) __VA_ARGS__
#endif

// For the dispatch of a generic. Clang inlines a large function into its only call if the function is local to the
// file. A dispatch has no static variable, so a copy in each file changes nothing else.
#if LINEAGE_DETAIL_CLANG && defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_LOCAL_COPY [[clang::internal_linkage]]
#else
#define LINEAGE_DETAIL_LOCAL_COPY
#endif
