// mistake: device_only_lambda
// message: mark the lambda __host__ __device__
// culprits: stand_in
// This is what nvcc gives the host's compiler. tests/cuda has the real thing.
template <class Tag>
struct stand_in {
  template <class... Ts>
  int operator()(Ts...);
};

template <class F>
constexpr bool is_stand_in = false;

template <class Tag>
constexpr bool is_stand_in<stand_in<Tag>> = true;

#define __CUDACC_EXTENDED_LAMBDA__
#define __nv_is_extended_device_lambda_closure_type(F) is_stand_in<F>
#define __nv_is_extended_host_device_lambda_closure_type(F) false

#include "../shapes.hpp"

auto const area = lineage::generic<shapes, one_shape>(lineage::on<shape>(stand_in<void>()));
