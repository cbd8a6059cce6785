// Holds a non-dispatched argument during a call, and hands it to each method.
//
// A method that is the only one to run is `Alone`, and gets the argument as the caller gave it. Where several run, each
// borrows it or gets a copy, so that none sees a moved-from value. A move-only argument can go to one method only.
#pragma once

#include <lineage/detail/argument/anything.hpp>
#include <lineage/detail/argument/kept_value.hpp>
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

/// Argument number `Position` of a signature. With `Lasting`, the result may be a coroutine's.
template <int Position, class Argument, bool Lasting>
struct plain_argument {
  using argument = Argument;
  using value = std::remove_reference_t<Argument>;

  static constexpr bool is_dispatched = false;
  static constexpr bool expiring = !std::is_lvalue_reference_v<Argument>;
  static constexpr bool move_only = expiring && !copyable_if<expiring, value>;
  static constexpr bool sharing_matters = expiring && !std::is_scalar_v<Argument>;
  static constexpr bool may_spoil = move_only;
  static constexpr bool keeps_value = Lasting && !std::is_reference_v<Argument> && movable<Argument>;
  static constexpr bool is_kept = keeps_value || (Lasting && move_only);

  struct holder {
    value* address;
    LINEAGE_DETAIL_MAY_BE_EMPTY if_<move_only, bool*, nothing> spent;
    LINEAGE_DETAIL_MAY_BE_EMPTY if_<is_kept, kept_value<if_<keeps_value, value, nothing>>, nothing_else> kept;
  };

  /// `spent` starts false, and must last as long as the call.
  LINEAGE_DETAIL_INLINE static constexpr auto hold(value& given, [[maybe_unused]] bool& spent) noexcept -> holder {
    if constexpr (move_only) {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), &spent, {}};
    } else {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), {}, {}};
    }
  }

  /// Moves to the heap what lives in the frame of the call.
  static auto keep(holder held) -> holder {
    if constexpr (is_kept) {
      if (!held.kept.empty()) return held;
      if constexpr (keeps_value) {
        held.kept = kept_value<value>(std::move(*held.address));
        held.address = held.kept.value();
      } else {
        held.kept = kept_value<nothing>(nothing{});
      }
      if constexpr (move_only) held.spent = &(*held.kept.spent() = *held.spent);
    }
    return held;
  }

  LINEAGE_DETAIL_INLINE static constexpr auto intact([[maybe_unused]] holder const& held) noexcept -> bool {
    if constexpr (move_only) {
      return !*held.spent;
    } else {
      return true;
    }
  }
};

/// Hands the argument to a parameter. With `Borrows`, that accepts a const lvalue. With `Binds`, it is an rvalue
/// reference, which moves nothing yet.
template <class Slot, bool Borrows, bool Binds = false>
struct plain_delivery {
  using slot = Slot;
  using value = typename Slot::value;

  /// Whether a method that is not Alone leaves nothing for the others.
  static constexpr bool consumes = Slot::move_only && !Borrows && !Binds;

  template <bool Alone>
  LINEAGE_DETAIL_DELIVERY static constexpr auto get(typename Slot::holder const& held) -> decltype(auto) {
    if constexpr (!Slot::expiring || (Alone && Slot::sharing_matters)) {
      return static_cast<typename Slot::argument&&>(*held.address);
    } else if constexpr (Borrows) {
      return static_cast<value const&>(*held.address);
    } else if constexpr (!Slot::move_only) {
      return static_cast<std::remove_const_t<value>>(*held.address);
    } else {
      if constexpr (consumes) *held.spent = true;
      return static_cast<value&&>(*held.address);
    }
  }
};

/// What one parameter of a method makes of the argument in its slot of the signature. It has a `mistake`; an `id` for
/// the method's row; `specializers`, a list of one or none; `consumes`; and `get<Alone>(holder)`.
template <class Slot, class Parameter>
struct parameter_info;

template <int Position, class Argument, bool Lasting, class Parameter>
struct parameter_info<plain_argument<Position, Argument, Lasting>, Parameter>
    : plain_delivery<plain_argument<Position, Argument, Lasting>,
                     converts<std::remove_reference_t<Argument> const&, typename written_parameter<Parameter>::type>,
                     std::is_rvalue_reference_v<Parameter>> {
  using specializers = mp_list<>;
  using mistake = binding_mistake<typename written_parameter<Parameter>::type, Argument>;

  static constexpr int id = is_void<mistake> ? not_dispatched_id : faulty_id;
};

}  // namespace lineage::detail
