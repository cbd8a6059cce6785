// What differs in a CUDA kernel. Lineage's calls are constexpr, which makes them device code too: always with
// Clang, and with nvcc under --expt-relaxed-constexpr. But where such code calls a host function or reads a host
// variable, nvcc deletes it without a word. So each place that could is marked with a macro from this file.
#pragma once

#include <lineage/detail/compiler/features.hpp>

#include <type_traits>

// For a function that a kernel needs, and that cannot be constexpr. CUDA's own macros know each host compiler's
// spelling, but Clang may run without them.
#ifdef __NVCC__
#define LINEAGE_DETAIL_ANYWHERE __host__ __device__
#elif defined(__CUDACC__) || defined(__CUDA__)
#define LINEAGE_DETAIL_ANYWHERE __attribute__((host)) __attribute__((device))
#else
#define LINEAGE_DETAIL_ANYWHERE
#endif

// RAISE(call) is a call that raises an error, and on a device a trap. HOST_ONLY(name) starts code that cannot work on a
// device. A kernel that reaches such code does not build, and the error shows `name`. The error comes from Clang's
// front end, or from nvcc's assembler.
#if LINEAGE_DETAIL_ON_DEVICE
#define LINEAGE_DETAIL_RAISE(...) ::lineage::detail::trap(static_cast<decltype(__VA_ARGS__)*>(nullptr))
#define LINEAGE_DETAIL_HOST_ONLY(name) ::lineage::detail::refuse_##name()

namespace lineage::detail {

[[noreturn]] LINEAGE_DETAIL_ANYWHERE inline void trap(void* /*unevaluated call*/) noexcept {
  asm volatile("trap;");
  __builtin_unreachable();
}

#ifdef __NVCC__
#define LINEAGE_DETAIL_UNDEFINED extern "C" __device__
#else
#define LINEAGE_DETAIL_UNDEFINED
#endif

#define LINEAGE_DETAIL_REFUSAL(name)                                        \
  LINEAGE_DETAIL_UNDEFINED void lineage_error_a_kernel_cannot_use_##name(); \
  LINEAGE_DETAIL_ANYWHERE constexpr void refuse_##name() noexcept {         \
    if (__builtin_is_constant_evaluated()) return;                          \
    lineage_error_a_kernel_cannot_use_##name();                             \
    trap(nullptr);                                                          \
  }

LINEAGE_DETAIL_REFUSAL(rtti)
LINEAGE_DETAIL_REFUSAL(casts_in_a_generic)

LINEAGE_DETAIL_REFUSAL(an_open_generic)
LINEAGE_DETAIL_REFUSAL(next_method)
LINEAGE_DETAIL_REFUSAL(a_copy_that_is_not_constexpr)
LINEAGE_DETAIL_REFUSAL(a_lambda_of_the_host)

#undef LINEAGE_DETAIL_REFUSAL
#undef LINEAGE_DETAIL_UNDEFINED

}  // namespace lineage::detail
#else
#define LINEAGE_DETAIL_RAISE(...) __VA_ARGS__
#define LINEAGE_DETAIL_HOST_ONLY(name) static_cast<void>(0)
#endif

// TABLE(constant) is a constant that a call reads at run time; a device reads its own copy. Do not bind a reference to
// it: the reference would be bound at compile time, and so to the host's copy.
#if LINEAGE_DETAIL_DEVICE_PATHS
#define LINEAGE_DETAIL_TABLE(...) ::lineage::detail::table_here<__VA_ARGS__>()

namespace lineage::detail {

template <auto const& Table>
LINEAGE_DETAIL_ANYWHERE inline auto device_copy() noexcept -> decltype(Table) {
  static constexpr auto copy = Table;
  return copy;
}

template <auto const& Table>
constexpr auto table_here() noexcept -> decltype(Table) {
  if (__builtin_is_constant_evaluated()) return Table;
  return device_copy<Table>();
}

}  // namespace lineage::detail
#else
#define LINEAGE_DETAIL_TABLE(...) __VA_ARGS__
#endif
