// Finds a method that is a `[] __device__` lambda. The host's compiler gets a stand-in for it, which has none of its
// parameters, and whose call does nothing.
#pragma once

#include <lineage/detail/method/bundle.hpp>
#include <lineage/detail/mistake/generic.hpp>

namespace lineage::detail {

template <class Part>
struct device_lambda_mistake : no_mistake {};

#ifdef __CUDACC_EXTENDED_LAMBDA__
// Only the stand-in is a specialization of a template. So code that never reaches the host's compiler is let through.
template <template <class...> class StandIn, class... Ts>
  requires is_device_lambda<StandIn<Ts...>>
struct device_lambda_mistake<StandIn<Ts...>> : verdict<mistake::device_only_lambda<StandIn<Ts...>>> {};

template <class... Parts>
using first_device_lambda =
    verdict<first_non_void<void, typename device_lambda_mistake<std::remove_cvref_t<Parts>>::type...>>;

template <int Stamp, class... Parts>
struct device_lambda_mistake<bundle<Stamp, Parts...>> : first_device_lambda<Parts...> {};

template <class F, class Wrapping>
struct device_lambda_mistake<wrapped_method<F, Wrapping>>
    : first_device_lambda<F, typename flip_traits<typename Wrapping::flip>::function> {};

template <class Kept, class... Classes>
struct device_lambda_mistake<each_of<Kept, Classes...>> : first_device_lambda<Kept> {};
#endif

}  // namespace lineage::detail
