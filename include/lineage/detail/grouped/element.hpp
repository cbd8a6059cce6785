// Reads the arguments of one call from an element of a range.
#pragma once

#include <lineage/detail/call/generic_function.hpp>
#include <lineage/detail/mistake/grouped.hpp>

#include <iterator>
#include <tuple>

namespace lineage::detail {

template <class Given, class Argument>
concept points_to_argument = std::is_reference_v<Argument> && requires(Given&& given) {
  given == nullptr;
  { *given } -> converts<Argument>;
};

template <class Given, class Argument>
concept stands_for = converts<Given, Argument> || points_to_argument<Given, Argument>;

template <class Context>
[[noreturn]] LINEAGE_DETAIL_COLD void raise_null_in_batch() {
  raise<unknown_class, typename Context::options::handler, typename Context::signature::declared>(
      message() << "lineage: unknown class: a null pointer stands for a reference in a grouped call");
}

template <class Argument, class Context, class Given>
LINEAGE_DETAIL_INLINE constexpr auto as_argument(Given&& given) -> decltype(auto) {
  if constexpr (converts<Given, Argument>) {
    return std::forward<Given>(given);
  } else {
    if (given == nullptr) [[unlikely]] {
      raise_null_in_batch<Context>();
    }
    return *given;
  }
}

template <std::size_t I, bool Single, class Element>
LINEAGE_DETAIL_INLINE constexpr auto part_of(Element&& element) -> decltype(auto) {
  if constexpr (Single) {
    return std::forward<Element>(element);
  } else if constexpr (requires { std::forward<Element>(element).template get<I>(); }) {
    return std::forward<Element>(element).template get<I>();
  } else {
    using std::get;
    return get<I>(std::forward<Element>(element));
  }
}

template <class Element, class Inputs, class Positions = std::make_index_sequence<boost::mp11::mp_size<Inputs>::value>>
struct element_fit;

template <class Element, class... Inputs, std::size_t... Is>
struct element_fit<Element, mp_list<Inputs...>, std::index_sequence<Is...>> {
  static constexpr bool single = sizeof...(Inputs) == 1 && (stands_for<Element, typename Inputs::argument> && ...);

  static constexpr auto fits() -> bool {
    if constexpr (single) {
      return true;
    } else if constexpr (requires {
                           requires std::tuple_size<std::remove_cvref_t<Element>>::value == sizeof...(Inputs);
                         }) {
      return (stands_for<decltype(detail::part_of<Is, false>(std::declval<Element>())), typename Inputs::argument> &&
              ...);
    } else {
      return false;
    }
  }
};

/// Whether reading a T from the range again changes nothing. A prvalue that owns something may have been moved out of
/// the range.
template <class T>
concept free_to_read = std::is_reference_v<T> || std::is_trivially_destructible_v<T>;

/// Whether the class of an argument can be read ahead of its call, without moving it or making a costly temporary.
template <class Input, class Part, class Given>
concept can_look_at =
    free_to_read<Part> && free_to_read<Given> && converts<Given&, looked_at<Input>> &&
    (Input::form::by_reference || derives<std::remove_reference_t<Given>, typename Input::form::value const> ||
     std::is_trivially_copyable_v<typename Input::form::value>);

template <class T>
LINEAGE_DETAIL_INLINE constexpr auto as_lvalue(T&& value) noexcept -> T& {
  return static_cast<T&>(value);
}

}  // namespace lineage::detail
