// The description of one order of one method. These types are only named, which costs the compiler next to nothing.
#pragma once

#include <lineage/detail/meta/rows.hpp>
#include <lineage/detail/method/wrapped_method.hpp>

namespace lineage::detail {

// The parameters that a method may have ahead of the signature's. call/method_call.hpp gives them their types.
struct self_parameter {};
struct next_parameter;

/// What a method's type says besides its callable and parameters. Most methods of a program share one of these.
template <class Wrapping, class Path, bool Swapped, class... Leading>
struct traits_with : Wrapping {
  using wrappers = Wrapping;
  using path = Path;  // leads to the method's state; see bundle.hpp

  static constexpr bool swapped = Swapped;
  static constexpr bool takes_next = (std::is_same_v<Leading, next_parameter> || ...);
  static constexpr int priority = first_non_void<typename Wrapping::priority, int_<0>>::value;
  static constexpr bool is_on = !is_void<typename Wrapping::on>;
  static constexpr bool ignores_result = Wrapping::role == qualifier::before || Wrapping::role == qualifier::after;
  static constexpr bool flipped = Swapped && !std::is_same_v<typename Wrapping::flip, no_flip>;

  template <class R>
  using result = if_<ignores_result, void, R>;
};

template <class Wrapping, class Path, bool Swapped, bool TakesNext>
using method_traits =
    if_<Wrapping::recursive,
        if_<TakesNext, traits_with<Wrapping, Path, Swapped, self_parameter, next_parameter>,
            traits_with<Wrapping, Path, Swapped, self_parameter>>,
        if_<TakesNext, traits_with<Wrapping, Path, Swapped, next_parameter>, traits_with<Wrapping, Path, Swapped>>>;

/// A method that can be called: each of `Parameters` hands it one argument. See parameter_info.
template <class F, class Traits, class... Parameters>
struct method;

/// A method in `on` or `on_same` whose parameters depend on the exact classes; see on_method.hpp.
template <class F, class Traits, class Specializers>
struct on_method;

/// The parts of a `method` or an `on_method`. The specializers are in the method's own order.
template <class Method>
struct method_parts;

template <class F, class Traits, class... Parameters>
struct method_parts<method<F, Traits, Parameters...>> {
  using function = F;
  using traits = Traits;
  using specializers = mp_append<typename Parameters::specializers...>;

  static constexpr bool is_exact = false;
};

template <class F, class Traits, class Specializers>
struct method_parts<on_method<F, Traits, Specializers>> {
  using function = F;
  using traits = Traits;
  using specializers = Specializers;

  static constexpr bool is_exact = true;
};

/// How errors name a method.
template <class Specializers>
using culprit_with = boost::mp11::mp_rename<Specializers, mistake::method_on>;

template <class Method>
using culprit_of = culprit_with<typename method_parts<Method>::specializers>;

template <class List, bool Swapped>
struct swap_if : std::type_identity<List> {};

template <class First, class Second>
struct swap_if<mp_list<First, Second>, true> : std::type_identity<mp_list<Second, First>> {};

/// A method's specializers in the order of the signature.
template <class Method>
using specializers_of =
    typename swap_if<typename method_parts<Method>::specializers, method_parts<Method>::traits::swapped>::type;

/// The first integer of a method's row has these bits.
enum row_flag {
  qualifier_bits = 3,
  takes_next_flag = 4,
  on_flag = 8,  // it is an on_method
  same_flag = 16,
  symmetric_flag = 32,
  recursive_flag = 64,
  layer_flag = 128,
  faulty_flag = 256,
  priority_flag = 512,  // it states its priority
  types_flag = 1024     // it is an on_type method
};

template <class Traits>
inline constexpr int row_flags =
    static_cast<int>(Traits::role) | (Traits::takes_next ? takes_next_flag : 0) |
    (is_on_same<typename Traits::on> ? same_flag : 0) | (is_on_type<typename Traits::on> ? types_flag : 0) |
    (is_void<typename Traits::flip> ? 0 : symmetric_flag) | (Traits::recursive ? recursive_flag : 0) |
    (Traits::path::is_layer ? layer_flag : 0) | (is_void<typename Traits::wrappers::priority> ? 0 : priority_flag);

/// A method as integers: flags, priority and generation, and then an id for each parameter.
///   [](auto next, circle&, int) {...}  ->  row<primary | takes_next_flag, 0, 0, the id of circle, not_dispatched_id>
template <class Traits, int MoreFlags, int... Ids>
using method_row = row<row_flags<Traits> | MoreFlags, Traits::priority, Traits::path::generation, Ids...>;

// Positions in a row. The ids start at row_header.
inline constexpr int row_flags_at = 0;
inline constexpr int row_priority_at = 1;
inline constexpr int row_generation_at = 2;
inline constexpr int row_header = 3;

}  // namespace lineage::detail
