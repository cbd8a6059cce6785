// Holds a non-dispatched argument during a call, and hands it to each method.
//
// A method is `Alone` if no other needs the argument after it, and then gets it as the caller gave it. Any other method
// borrows it or gets a copy, so that none sees a moved-from value. A move-only argument can go to one method only.
#pragma once

#include <lineage/detail/argument/anything.hpp>
#include <lineage/detail/argument/heap_value.hpp>
#include <lineage/detail/argument/slicing.hpp>
#include <lineage/detail/argument/spare_copy.hpp>
#include <lineage/detail/mistake/method.hpp>

namespace lineage::detail {

/// The parameter through which a member pointer takes its object, whatever form that arrives in.
template <class Class>
struct receiver {};

template <class Parameter>
struct written_parameter {
  using type = Parameter;
};

template <class Class>
struct written_parameter<receiver<Class>> {
  using type = Class&;
};

template <class Parameter, class Argument>
using binding_mistake =
    if_<converts<Argument, Parameter>, void,
        if_<converts<std::remove_cvref_t<Argument>*, std::remove_cvref_t<Parameter>*>,
            mistake::wrong_constness<Parameter, Argument>, mistake::wrong_parameter<Parameter, Argument>>>;

/// The input for a non-dispatched parameter. With `ForCoroutine`, a method may go on after the generic has returned.
/// For `BaseWithSource`, see slicing.hpp.
template <int Position, class Argument, bool ForCoroutine, bool BaseWithSource = false>
struct plain_argument {
  using argument = Argument;
  using value = std::remove_reference_t<Argument>;

  static constexpr bool is_dispatched = false;
  static constexpr bool is_base_with_source = false;
  static constexpr bool expiring =
      !std::is_lvalue_reference_v<Argument> && !std::is_const_v<value>;  // can be moved from
  static constexpr bool move_only = expiring && !copyable_if<expiring, value>;
  static constexpr bool sharing_matters = expiring && !std::is_scalar_v<Argument>;
  static constexpr bool may_be_changed = move_only;  // if so, a later method must check `intact`
  static constexpr bool value_moves_to_heap = ForCoroutine && !std::is_reference_v<Argument> && movable<Argument>;
  static constexpr bool moves_to_heap = value_moves_to_heap || (ForCoroutine && move_only);

  static constexpr bool has_spare = std::is_rvalue_reference_v<Argument> && !move_only;

  using spare = if_<has_spare, spare_copy<value>, nothing>;

  struct holder {
    value* address;
    LINEAGE_DETAIL_MAY_BE_EMPTY if_<move_only, bool*, nothing> moved_from;
    LINEAGE_DETAIL_MAY_BE_EMPTY if_<moves_to_heap, heap_value<if_<value_moves_to_heap, value, nothing>>, nothing_else>
        on_heap;
    LINEAGE_DETAIL_MAY_BE_EMPTY if_<has_spare, spare*, no_spare> spare_room{};
  };

  /// `moved_from` starts false, and must last as long as the call.
  LINEAGE_DETAIL_INLINE static constexpr auto hold(value& given, [[maybe_unused]] bool& moved_from) noexcept -> holder {
    if constexpr (move_only) {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), &moved_from, {}};
    } else {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), {}, {}};
    }
  }

  /// The argument as the after methods see it: the spare copy, if the primary method has left one.
  static constexpr auto from_spare(holder held) -> holder {
    if constexpr (has_spare) {
      spare* const room = std::exchange(held.spare_room, nullptr);
      if (room != nullptr && room->value) held.address = LINEAGE_DETAIL_ADDRESS_OF(*room->value);
    }
    return held;
  }

  /// Moves the argument and its `moved_from` flag to the heap, where they would otherwise end with the call.
  static auto move_to_heap(holder held) -> holder {
    if constexpr (moves_to_heap) {
      if (!held.on_heap.empty()) return held;
      if constexpr (value_moves_to_heap) {
        held.on_heap = heap_value<value>(std::move(*held.address));
        held.address = held.on_heap.value();
      } else {
        held.on_heap = heap_value<nothing>(nothing{});
      }
      if constexpr (move_only) held.moved_from = &(*held.on_heap.moved_from() = *held.moved_from);
    }
    return held;
  }

  LINEAGE_DETAIL_INLINE static constexpr auto intact([[maybe_unused]] holder const& held) noexcept -> bool {
    if constexpr (move_only) {
      return !*held.moved_from;
    } else {
      return true;
    }
  }
};

/// It keeps the same holder, which the methods of an open generic share across hierarchies.
template <int Position, class Argument, bool ForCoroutine>
struct plain_argument<Position, Argument, ForCoroutine, true> : plain_argument<Position, Argument, ForCoroutine> {
  static constexpr bool is_base_with_source = true;
};

/// Hands the argument to a parameter. With `Borrows`, the parameter accepts a const lvalue. With `Binds`, the parameter
/// is an rvalue reference, and binding it moves nothing.
template <class Input, bool Borrows, bool Binds = false>
struct plain_delivery {
  using input = Input;
  using value = typename Input::value;

  /// Whether the parameter takes ownership of a move-only argument, so that no other method can have it.
  static constexpr bool consumes = Input::move_only && !Borrows && !Binds;

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(typename Input::holder const& held) -> decltype(auto) {
    if constexpr (!Input::expiring || (Alone && Input::sharing_matters)) {
      return static_cast<typename Input::argument&&>(*held.address);
    } else if constexpr (Borrows) {
      return static_cast<value const&>(*held.address);
    } else if constexpr (!Input::move_only) {
      return static_cast<value>(*held.address);
    } else {
      if constexpr (consumes) *held.moved_from = true;
      return static_cast<value&&>(*held.address);
    }
  }
};

template <class Input, bool Binds>
  requires Input::has_spare
struct plain_delivery<Input, false, Binds> {
  using input = Input;
  using value = typename Input::value;

  static constexpr bool consumes = false;

  template <bool Alone>
  LINEAGE_DETAIL_PER_MODE static constexpr auto get(typename Input::holder const& held,
                                                    [[maybe_unused]] std::optional<value>&& own = {}) -> value&& {
    if constexpr (!Alone) {
      if (detail::copy_is_whole<Input::is_base_with_source>(*held.address))
        return detail::object_to_move(*held.address, held.spare_room, own);
    }
    return static_cast<value&&>(*held.address);
  }
};

/// How one parameter of a method takes the argument of its input. The members are `mistake`; `id`, for the method's
/// row; `specializers`, a list of one or none; `consumes`; and `get<Alone>(holder)`.
template <class Input, class Parameter>
struct parameter_info;

template <int Position, class Argument, bool ForCoroutine, bool BaseWithSource, class Parameter>
struct parameter_info<plain_argument<Position, Argument, ForCoroutine, BaseWithSource>, Parameter>
    : plain_delivery<plain_argument<Position, Argument, ForCoroutine, BaseWithSource>,
                     converts<std::remove_reference_t<Argument> const&, typename written_parameter<Parameter>::type>,
                     std::is_rvalue_reference_v<Parameter>> {
  using specializers = mp_list<>;
  using mistake = binding_mistake<typename written_parameter<Parameter>::type, Argument>;

  static constexpr int id = is_void<mistake> ? not_dispatched_id : faulty_id;
};

}  // namespace lineage::detail
