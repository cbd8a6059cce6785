// What this compiler and its flags offer. Each macro is 0 or 1. Defining LINEAGE_DETAIL_PORTABLE turns off all that is
// not standard C++, so that the tests can run the fallbacks.
#pragma once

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

// clang-cl defines __cpp_rtti even under /GR-, where objects have no RTTI.
#if defined(_CPPRTTI) || (defined(__cpp_rtti) && !defined(_MSC_VER))
#define LINEAGE_DETAIL_RTTI 1
#else
#define LINEAGE_DETAIL_RTTI 0
#endif

#ifdef __has_feature
#define LINEAGE_DETAIL_HAS_FEATURE(name) __has_feature(name)
#else
#define LINEAGE_DETAIL_HAS_FEATURE(name) 0
#endif

// The Itanium ABI starts every polymorphic subobject with its vtable pointer, and lays out vtables and type_infos in
// words. Pointer authentication signs that pointer differently in each object, which makes it useless as a key.
// Relative vtables have entries of 32 bits.
#if LINEAGE_DETAIL_GNU && defined(__GXX_ABI_VERSION) && !defined(_MSC_VER) && !defined(__PTRAUTH__) && \
    !defined(__arm64e__) && !LINEAGE_DETAIL_HAS_FEATURE(ptrauth_calls) &&                              \
    !LINEAGE_DETAIL_HAS_FEATURE(ptrauth_vtable_pointer_address_discrimination) &&                      \
    !LINEAGE_DETAIL_HAS_FEATURE(cxx_abi_relative_vtable)
#define LINEAGE_DETAIL_VTABLE_KEY 1
#else
#define LINEAGE_DETAIL_VTABLE_KEY 0
#endif

// Whether the compiler turns a dynamic_cast to a final class into a comparison of vtables. Apple's Clang has version
// numbers of its own, so is left out.
#if LINEAGE_DETAIL_CLANG && __clang_major__ >= 17 && defined(__OPTIMIZE__) && !defined(__apple_build_version__)
#define LINEAGE_DETAIL_EXACT_DYNAMIC_CAST 1
#else
#define LINEAGE_DETAIL_EXACT_DYNAMIC_CAST 0
#endif

// Whether a static_assert's message may be computed: in C++26, and in recent Clang before that.
#if defined(__cpp_static_assert) && __cpp_static_assert >= 202306L && !defined(LINEAGE_DETAIL_PORTABLE)
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 1
#else
#define LINEAGE_DETAIL_COMPUTED_MESSAGES 0
#endif

// EDG's front end, which nvcc has, accepts some ambiguous calls as g++ once did. It picks the function whose worst
// conversion has the better rank.
#if defined(__NVCC__) || defined(__EDG__)
#define LINEAGE_DETAIL_SETTLES_AMBIGUITY 1
#else
#define LINEAGE_DETAIL_SETTLES_AMBIGUITY 0
#endif

#ifdef __CUDA_ARCH__
#define LINEAGE_DETAIL_ON_DEVICE 1
#else
#define LINEAGE_DETAIL_ON_DEVICE 0
#endif

// Whether calls take the paths of a CUDA kernel: copies of the tables, and no pointers to functions. Defining
// LINEAGE_DETAIL_AS_DEVICE lets the tests run those paths on the host.
#if LINEAGE_DETAIL_ON_DEVICE || defined(LINEAGE_DETAIL_AS_DEVICE)
#define LINEAGE_DETAIL_DEVICE_PATHS 1
#else
#define LINEAGE_DETAIL_DEVICE_PATHS 0
#endif
