// Refuses a kernel from which nvcc would silently delete the call of a method, an arm or a guard.
//
// nvcc deletes the call in two cases. A lambda that is not constexpr belongs to the host, unless a function for both
// sides encloses it; nvcc then gives it a null address. And an implicit copy constructor that is neither trivial nor
// constexpr belongs to the host when Lineage calls it. The test of the address needs the optimizer, so -G goes without.
#pragma once

#include <lineage/detail/compiler/device.hpp>

// CALLS(F, void(Leading...), Args...) comes before a call of the user's F. `Leading` are the types of `self` and
// `next`, and `Args` those of the other arguments.
#if LINEAGE_DETAIL_ON_DEVICE && defined(__NVCC__) && !defined(__CUDACC_DEBUG__)
#define LINEAGE_DETAIL_CALLS(F, ...) ::lineage::detail::device_code<std::remove_cvref_t<F>, __VA_ARGS__>::expect()

namespace lineage::detail {

template <class T>
concept copies_on_device = std::is_reference_v<T> || std::is_trivially_copyable_v<T> || __is_literal_type(T);

template <class R, class C, class... Ps>
auto parameters_copy(R (C::*)(Ps...) const) -> std::bool_constant<(copies_on_device<Ps> && ...)>;
template <class R, class C, class... Ps>
auto parameters_copy(R (C::*)(Ps...)) -> std::bool_constant<(copies_on_device<Ps> && ...)>;
auto parameters_copy(...) -> std::true_type;

// This is no function, since passing the pointer to one would make nvcc refuse some host code.
#define LINEAGE_DETAIL_INSPECT(...)                     \
  auto pointer = __VA_ARGS__;                           \
  unsigned long long address = 0;                       \
  __builtin_memcpy(&address, &pointer, sizeof address); \
  if (address == 0) refuse_a_lambda_of_the_host();      \
  if (!decltype(detail::parameters_copy(pointer))::value) refuse_a_copy_that_is_not_constexpr()

template <class F, class Leading, class... Args>
struct device_code;

template <class F, class... Leading, class... Args>
struct device_code<F, void(Leading...), Args...> {
  template <class Same>
  using exact = std::invoke_result_t<Same const&, Leading..., Args...> (Same::*)(Leading..., Args...) const;

  static constexpr void expect() noexcept {
    if (std::is_constant_evaluated()) return;
    if constexpr (requires { &F::operator(); }) {
      LINEAGE_DETAIL_INSPECT(&F::operator());
    } else if constexpr (requires {
                           requires sizeof...(Leading) != 0;
                           &F::template operator()<Leading...>;
                         }) {
      LINEAGE_DETAIL_INSPECT(&F::template operator()<Leading...>);
    } else if constexpr (requires { static_cast<exact<F>>(&F::operator()); }) {
      LINEAGE_DETAIL_INSPECT(static_cast<exact<F>>(&F::operator()));
    } else if constexpr (!(copies_on_device<std::remove_cvref_t<Args>> && ...)) {
      // The address of this template cannot be named, and it may take an argument by value.
      refuse_a_copy_that_is_not_constexpr();
    }
  }
};

#undef LINEAGE_DETAIL_INSPECT

}  // namespace lineage::detail
#else
#define LINEAGE_DETAIL_CALLS(...) static_cast<void>(0)
#endif
