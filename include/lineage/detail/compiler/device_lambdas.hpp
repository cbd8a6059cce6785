// nvcc's extended lambdas. nvcc gives the host's compiler a class template of its own in place of each, so the host
// and the device see different types.
#pragma once

#include <lineage/detail/compiler/builtins.hpp>

#ifdef __CUDACC_EXTENDED_LAMBDA__
namespace lineage::detail {

template <class F>
inline constexpr bool is_device_lambda = __nv_is_extended_device_lambda_closure_type(F);

template <class F>
inline constexpr bool is_extended_lambda = is_device_lambda<F> || __nv_is_extended_host_device_lambda_closure_type(F);

}  // namespace lineage::detail

// The host cannot make an extended lambda afresh, and so stores it even if it captures nothing. The device must do the
// same, or a kernel would look for the other methods' captures in the wrong place.
#undef LINEAGE_DETAIL_IS_STATELESS
#define LINEAGE_DETAIL_IS_STATELESS(...)                                                     \
  (std::is_empty_v<__VA_ARGS__> && std::is_trivially_default_constructible_v<__VA_ARGS__> && \
   !::lineage::detail::is_extended_lambda<__VA_ARGS__>)
#endif
