// Reads one element of a method list: takes off its wrappers, and hands it to the reader for its kind of callable.
#pragma once

#include <lineage/detail/method/check_wrappers.hpp>
#include <lineage/detail/method/read_on.hpp>

namespace lineage::detail {

template <class Signature, class F, class Traits>
constexpr auto read_callable() {
  if constexpr (!Traits::is_on) {
    return std::type_identity<parameters_info<Signature, F, Traits>>{};
  } else {
    return read_on<Signature, F, Traits>();
  }
}

template <class Signature, class F, class Traits>
using callable_info = typename decltype(read_callable<Signature, F, Traits>())::type;

template <class Declared, class Swapped>
struct symmetric_info : Declared {
  using swapped = typename Swapped::type;
};

/// A symmetric method is read in both orders, since the two arguments may differ in form.
template <class Signature, class Declared, class F, class SwappedTraits>
constexpr auto read_symmetric() {
  if constexpr (!is_void<typename method_mistake<Signature, Declared>::type>) {
    return std::type_identity<Declared>{};
  } else {
    using specializers = typename method_parts<typename Declared::type>::specializers;
    using swapped = callable_info<Signature, F, SwappedTraits>;
    if constexpr (std::is_same_v<specializers, typename swap_if<specializers, true>::type>) {
      return std::type_identity<Declared>{};
    } else if constexpr (!is_void<typename method_mistake<Signature, swapped>::type>) {
      return std::type_identity<faulty_method<typename method_mistake<Signature, swapped>::type>>{};
    } else {
      return std::type_identity<symmetric_info<Declared, swapped>>{};
    }
  }
}

template <class Signature, class F, class Wrapping, class Path>
constexpr auto read_wrapped() {
  using traits = method_traits<Wrapping, Path, false, false>;
  using wrapper_mistake = typename decltype(check_wrappers<Signature, F, traits>())::type;
  if constexpr (!is_void<wrapper_mistake>) {
    return std::type_identity<faulty_method<wrapper_mistake>>{};
  } else if constexpr (is_void<typename Wrapping::flip>) {
    return read_callable<Signature, F, traits>();
  } else {
    return read_symmetric<Signature, callable_info<Signature, F, traits>, F,
                          method_traits<Wrapping, Path, true, false>>();
  }
}

enum class part_kind { plain_operator, wrapped, other };

template <class Signature, class Path>
struct plain_reader {
  using traits = traits_with<wrapping<>, Path, false>;
  using type = method_reader<Signature, traits, typename Signature::input_list>;
};

/// `info` is the method_info of an element of a method list.
template <part_kind Kind>
struct part_reader {
  template <class Signature, class F, class Path>
  using info = method_info<typename plain_reader<Signature, Path>::type, F, decltype(&F::operator())>;
};

template <>
struct part_reader<part_kind::other> {
  template <class Signature, class F, class Path>
  using info =
      parameters_info<Signature, F, typename plain_reader<Signature, Path>::traits, typename Signature::input_list>;
};

template <>
struct part_reader<part_kind::wrapped> {
  template <class Signature, class Part, class Path>
  using info =
      typename decltype(read_wrapped<Signature, typename Part::function, typename Part::wrappers, Path>())::type;
};

template <class Part>
using part_reader_for = part_reader<LINEAGE_DETAIL_IS_BASE_OF(some_wrapper, Part) ? part_kind::wrapped
                                    : has_plain_operator<Part>                    ? part_kind::plain_operator
                                                                                  : part_kind::other>;

}  // namespace lineage::detail
