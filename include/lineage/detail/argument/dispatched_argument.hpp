// Holds a dispatched argument during a call.
#pragma once

#include <lineage/detail/argument/form.hpp>
#include <lineage/detail/argument/heap_value.hpp>
#include <lineage/detail/argument/spare_copy.hpp>

namespace lineage::detail {

/// What a frame holds for a dispatched argument. It is independent of the domain, so that an open generic's methods can
/// share it across hierarchies.
template <int Position, class Found, class Given, class OnHeap, class Spare>
struct held_object {
  Found found;
  LINEAGE_DETAIL_MAY_BE_EMPTY Given given;  // points to the argument, unless `found` is enough to get it back
  LINEAGE_DETAIL_MAY_BE_EMPTY OnHeap on_heap;
  LINEAGE_DETAIL_MAY_BE_EMPTY Spare spare_room{};
};

template <class Traits, class Argument>
inline constexpr bool object_is_const = std::is_const_v<std::remove_reference_t<Argument>>;

template <points_to_object Traits, class Argument>
inline constexpr bool object_is_const<Traits, Argument> = std::is_const_v<typename Traits::object_type>;

/// Whether a changed key shows that a new object has replaced the old object at the same address. A kind does not,
/// since a method may change the kind of an object without replacing it.
template <class Source>
inline constexpr bool key_shows_replacement = true;

template <class H, class Root, class Base>
inline constexpr bool key_shows_replacement<kinds_source<H, Root, Base>> = false;

/// The input for a `virtual_` parameter at a position of the signature. Its members mean what those of plain_argument
/// do.
template <int Position, class Form, bool ForCoroutine>
struct dispatched_argument {
  using form = Form;
  using argument = typename Form::argument;
  using value = std::remove_reference_t<argument>;
  using traits = typename Form::traits;
  using domain = typename Form::domain;

  static constexpr int position = Position;
  static constexpr bool is_dispatched = true;
  static constexpr bool expiring = !std::is_lvalue_reference_v<argument> && !std::is_const_v<value>;

  /// Whether the holder needs the argument's address. References, variants and the values of raw pointers can be
  /// recovered from `found` without it.
  static constexpr bool holds_address =
      Form::is_replaceable || (!Form::by_reference && !std::is_pointer_v<value> && !has_alternatives<traits>);
  static constexpr bool may_be_changed =
      Form::is_replaceable || Form::has_sum || (holds_address && !carries_class<traits>);
  static constexpr bool sharing_matters = may_be_changed;
  static constexpr bool move_only = may_be_changed && expiring && !copyable_if<may_be_changed, value>;
  static constexpr bool moves_to_heap = ForCoroutine && !std::is_reference_v<argument> && !std::is_pointer_v<value>;

  /// Whether the argument gets a spare copy; see spare_copy.hpp. A class that is derived from a variant gets none,
  /// since a copy of one alternative would lack that class's other members.
  static constexpr bool has_spare =
      std::is_rvalue_reference_v<argument> && expiring &&
      (Form::is_pointer ? holds_address && may_be_changed && !move_only
                        : has_alternatives<traits> && !requires { typename traits::lineage_sum; });

  using spare = if_<has_spare, spare_copy<value>, nothing>;

  template <class T>
  using qualified = if_<object_is_const<traits, argument>, T const, T>;

  /// The reference through which a method gets the object as a T. An rvalue argument gives an rvalue, but a pointer
  /// always gives an lvalue, however the pointer is passed.
  template <class T>
  using reference = if_<!std::is_lvalue_reference_v<argument> && !Form::is_pointer, qualified<T>&&, qualified<T>&>;

  using holder =
      held_object<Position, decltype(Form::locate(std::declval<value&>())), if_<holds_address, value*, nothing>,
                  if_<moves_to_heap, heap_value<value>, nothing_else>, if_<has_spare, spare*, no_spare>>;

  LINEAGE_DETAIL_INLINE static constexpr auto hold(value& given, bool /*moved_from*/) -> holder {
    if constexpr (holds_address) {
      return {Form::locate(given), LINEAGE_DETAIL_ADDRESS_OF(given), {}};
    } else {
      return {Form::locate(given), {}, {}};
    }
  }

  LINEAGE_DETAIL_INLINE static constexpr auto found_in(holder const& held) noexcept -> decltype(held.found) {
    return held.found;
  }

  static constexpr auto from_spare(holder held) -> holder {
    if constexpr (has_spare) {
      spare* const room = std::exchange(held.spare_room, nullptr);
      if (room != nullptr && room->value) address_in(held) = LINEAGE_DETAIL_ADDRESS_OF(*room->value);
    }
    return held;
  }

  static auto move_to_heap(holder held) -> holder {
    if constexpr (moves_to_heap) {
      if (!held.on_heap.empty()) return held;
      value*& address = address_in(held);
      held.on_heap = heap_value<value>(std::move(*address));
      address = held.on_heap.value();
    }
    return held;
  }

  /// False once a method has changed the pointer, or given the variant another alternative.
  LINEAGE_DETAIL_INLINE static constexpr auto intact([[maybe_unused]] holder const& held) -> bool {
    if constexpr (!may_be_changed) {
      return true;
    } else if constexpr (!holds_address) {
      return held.found.object == nullptr || domain::source::locate(*held.found.object).key == held.found.key;
    } else if constexpr (key_shows_replacement<typename domain::source>) {
      // A new object may have the old object's address, so the key is compared too.
      auto const now = Form::locate(*held.given);
      return now.object == held.found.object && now.key == held.found.key &&
             (requires { typename domain::offset_leads_to_specializer; } || now.offset == held.found.offset);
    } else {
      return traits::address(*held.given) == held.found.object;
    }
  }

  /// Passes the object to a method. Unless `AsGiven`, the alternative of an rvalue variant is copied if it can be.
  template <bool AsGiven, class T>
  LINEAGE_DETAIL_INLINE static constexpr auto pass_object(T* object) -> decltype(auto) {
    if constexpr (!AsGiven && expiring && has_alternatives<traits>) {
      return static_cast<if_<std::is_copy_constructible_v<T>, T, T&&>>(*object);
    } else {
      return static_cast<reference<T>>(*object);
    }
  }

 private:
  static constexpr auto address_in(holder& held) noexcept -> value*& {
    if constexpr (holds_address) {
      return held.given;
    } else {
      return held.found.object;
    }
  }
};

}  // namespace lineage::detail
