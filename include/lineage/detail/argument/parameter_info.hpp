// Hands a dispatched argument to a parameter of a method. For `Alone`, see plain_argument.hpp.
#pragma once

#include <lineage/detail/argument/specializer.hpp>

namespace lineage::detail {

/// The pointer that a parameter asks for: a shared_ptr<shape> argument  ->  shared_ptr<circle>
template <class Input, class Parameter, class Class, bool Alone>
LINEAGE_DETAIL_INLINE constexpr auto pass_pointer(typename Input::holder const& held) -> decltype(auto) {
  using traits = typename Input::traits;
  using domain = typename Input::domain;
  using pointer = typename Input::form::value;
  using wanted = pointee<Parameter>;
  constexpr bool copyable = std::is_copy_constructible_v<pointer>;
  constexpr bool same = std::is_same_v<std::remove_cvref_t<Parameter>, pointer>;
  using source = if_<Input::expiring && (Alone || !copyable), typename Input::value&&, pointer const&>;
  if constexpr (!Input::holds_address) {
    return static_cast<wanted*>(detail::narrow<domain, Class>(held.found));
  } else if constexpr (same && std::is_lvalue_reference_v<Parameter>) {
    return *held.given;
  } else if constexpr (carries_class<traits> && !same) {
    return traits::template convert<wanted>(*held.given);
  } else if constexpr (same && std::is_rvalue_reference_v<source>) {
    return std::move(*held.given);
  } else if constexpr (std::is_lvalue_reference_v<Parameter> && !copyable) {
    return traits::template lend<wanted>(*held.given, detail::narrow<domain, Class>(held.found));
  } else if constexpr (same) {
    return static_cast<pointer>(*held.given);
  } else {
    return traits::template convert<wanted>(static_cast<source>(*held.given),
                                            detail::narrow<domain, Class>(held.found));
  }
}

/// The pointer to a variant, as it was given.
template <class Input, class Parameter, bool Alone>
LINEAGE_DETAIL_INLINE constexpr auto pass_whole_pointer(typename Input::holder const& held) -> decltype(auto) {
  if constexpr (Input::holds_address) {
    return detail::pass_pointer<Input, Parameter, void, Alone>(held);
  } else {
    return static_cast<typename Input::form::value>(held.found.object);
  }
}

/// Whether the parameter takes ownership of a move-only argument, as `unique_ptr<circle>` does.
template <class Input, class Parameter, delivery How>
constexpr auto consumes_dispatched() -> bool {
  if constexpr (!Input::move_only || std::is_lvalue_reference_v<Parameter>) {
    return false;
  } else if constexpr (How == delivery::pointer) {
    return !std::is_same_v<Parameter, typename Input::value&&>;
  } else {
    return !std::is_reference_v<Parameter> && !std::is_copy_constructible_v<Parameter>;
  }
}

template <int Position, class Form, bool ForCoroutine, class Parameter>
struct parameter_info<dispatched_argument<Position, Form, ForCoroutine>, Parameter> {
  using input = dispatched_argument<Position, Form, ForCoroutine>;
  using read = decltype(read_specializer<input, Parameter>());
  using specializers = mp_list<typename read::specializer>;
  using mistake = typename read::mistake;
  using target = if_<read::how == delivery::constant || read::how == delivery::whole, void,
                     typename read::specializer>;  // what it converts to

  static constexpr int id =
      is_void<mistake> ? specializer_id<typename Form::domain::hierarchy, typename read::specializer> : faulty_id;
  static constexpr bool consumes = consumes_dispatched<input, Parameter, read::how>();

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get([[maybe_unused]] typename input::holder const& held)
      -> decltype(auto) {
    using cls = typename read::specializer;
    using domain = typename Form::domain;
    constexpr bool as_given = Alone || std::is_reference_v<Parameter>;
    if constexpr (read::how == delivery::constant) {
      return std::remove_cvref_t<Parameter>{};
    } else if constexpr (read::how == delivery::pointer) {
      return detail::pass_pointer<input, Parameter, cls, Alone>(held);
    } else if constexpr (read::how == delivery::whole && !Form::has_objects) {
      return static_cast<typename Form::value>(*held.given);
    } else if constexpr (read::how == delivery::whole && Form::is_pointer &&
                         !is_pointed_sum<Form, std::remove_cvref_t<Parameter>>) {
      return detail::pass_whole_pointer<input, Parameter, Alone>(held);
    } else if constexpr (read::how == delivery::whole) {
      return input::template pass_object<as_given>(held.found.object);
    } else if constexpr (read::how == delivery::receiver) {
      return *detail::narrow<domain, cls>(held.found);
    } else if constexpr (narrows_statically<domain, cls, std::remove_pointer_t<decltype(held.found.object)>>) {
      return static_cast<typename input::template reference<cls>>(*held.found.object);
    } else {
      return input::template pass_object<as_given>(detail::narrow<domain, cls>(held.found));
    }
  }
};

/// For a parameter whose type is exactly the signature's rvalue reference to a smart pointer. See spare_copy.hpp.
template <int Position, class Form, bool ForCoroutine, class Pointer>
  requires Form::is_pointer && dispatched_argument<Position, Form, ForCoroutine>::has_spare &&
           std::is_same_v<Pointer&&, typename Form::argument>
struct parameter_info<dispatched_argument<Position, Form, ForCoroutine>, Pointer&&>
    : parameter_info<dispatched_argument<Position, Form, ForCoroutine>, Pointer> {
  template <bool Alone>
  static constexpr auto get(typename dispatched_argument<Position, Form, ForCoroutine>::holder const& held,
                            [[maybe_unused]] std::optional<Pointer>&& own = {}) -> Pointer&& {
    if constexpr (Alone) {
      return static_cast<Pointer&&>(*held.given);
    } else {
      return detail::object_to_move(*held.given, held.spare_room, own);
    }
  }
};

/// Hands the argument to an `on` method, as an object of the class numbered Id.
template <class Input, int Id>
struct exact_delivery {
  using input = Input;

  static constexpr bool consumes = false;

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get([[maybe_unused]] typename Input::holder const& held)
      -> decltype(auto) {
    using domain = typename Input::domain;
    if constexpr (!Input::form::has_objects) {
      return static_cast<typename Input::form::value>(*held.given);
    } else if constexpr (Id == model<typename domain::hierarchy>::size) {
      return nullptr;
    } else if constexpr (std::is_pointer_v<typename Input::form::value>) {
      return domain::template exact<type_at<typename domain::objects, Id>>(held.found);
    } else {
      return Input::template pass_object<Alone>(
          domain::template exact<type_at<typename domain::objects, Id>>(held.found));
    }
  }
};

template <class Input, int Id, class T = type_at<typename Input::domain::objects, Id>>
concept keeps_spare_alternative = std::is_copy_constructible_v<T> && std::is_constructible_v<typename Input::value, T&>;

template <class Input, int Id>
  requires Input::has_spare && (!Input::form::is_pointer) && keeps_spare_alternative<Input, Id>
struct exact_delivery<Input, Id> {
  using input = Input;
  using alternative = type_at<typename Input::domain::objects, Id>;

  static constexpr bool consumes = false;

  template <bool Alone>
  static constexpr auto get(typename Input::holder const& held, [[maybe_unused]] std::optional<alternative>&& own = {})
      -> alternative&& {
    alternative& object = *Input::domain::template exact<alternative>(held.found);
    if constexpr (Alone) {
      return static_cast<alternative&&>(object);
    } else {
      return detail::object_to_move(object, held.spare_room, own);
    }
  }
};

/// Hands an `on_type` method the class numbered Id, which is one past the last for a null pointer.
template <class Input, int Id>
struct type_delivery {
  using input = Input;
  using classes = boost::mp11::mp_push_back<typename model<typename Input::domain::hierarchy>::classes, std::nullptr_t>;

  static constexpr bool consumes = false;

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(typename Input::holder const& /*held*/) noexcept
      -> std::type_identity<type_at<classes, Id>> {
    return {};
  }
};

}  // namespace lineage::detail
