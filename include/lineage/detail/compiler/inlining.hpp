// What is forced inline, kept out of line, or kept out of debugging information.
#pragma once

#include <lineage/detail/compiler/features.hpp>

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

// For the call operator of a generic. Clang inlines a dispatch that has only one caller, and counts the callers after
// it has done the forced inlining. So this lets it count the calls that the user wrote.
#ifdef __OPTIMIZE__
#define LINEAGE_DETAIL_CALL_OPERATOR LINEAGE_DETAIL_INLINE_IN_USER
#else
#define LINEAGE_DETAIL_CALL_OPERATOR
#endif

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_NOINLINE [[gnu::noinline]]
#define LINEAGE_DETAIL_COLD [[gnu::cold, gnu::noinline]]
#else
#define LINEAGE_DETAIL_NOINLINE
#define LINEAGE_DETAIL_COLD
#endif
