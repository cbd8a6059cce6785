// Holds a non-dispatched argument during a call, and hands it to each method.
//
// A method that is the only one to run is `Sole`, and gets the argument as the caller gave it. Where several run, each
// borrows it or gets a copy, so that none sees a moved-from value. A move-only argument can go to one method only.
#pragma once

#include <lineage/detail/dispatch/shape.hpp>
#include <lineage/detail/mistake/generic.hpp>

namespace lineage::detail {

/// Stands for a parameter of an `on` method, whose type is unknown. With `Lend`, it is known to accept a const lvalue.
template <bool Lend>
struct unread {};

template <class Parameter>
struct plain_parameter : std::type_identity<Parameter> {};

template <class Class>
struct plain_parameter<receiver<Class>> : std::type_identity<Class&> {};

template <class Parameter, class Argument>
using binding_mistake =
    if_<converts<Argument, Parameter>, void,
        if_<converts<std::remove_cvref_t<Argument>*, std::remove_cvref_t<Parameter>*>,
            mistake::wrong_constness<Parameter, Argument>, mistake::wrong_parameter<Parameter, Argument>>>;

struct nothing {};

template <class Argument>
struct passed {
  using argument = Argument;
  using value = std::remove_reference_t<Argument>;

  static constexpr bool is_dispatched = false;
  static constexpr bool may_be_spent = !std::is_lvalue_reference_v<Argument> && !std::is_scalar_v<value>;

  value* address;
  if_<may_be_spent, bool*, nothing> spent;

  /// `flag` starts false, and must last as long as the call.
  LINEAGE_DETAIL_INLINE static constexpr auto hold(value& given, [[maybe_unused]] bool&& flag) noexcept -> passed {
    if constexpr (may_be_spent) {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), &flag};
    } else {
      return {LINEAGE_DETAIL_ADDRESS_OF(given), {}};
    }
  }

  template <class Parameter>
  struct reception {
    using specializers = mp_list<>;
    using mistake = binding_mistake<typename plain_parameter<Parameter>::type, Argument>;
  };

  /// Whether a method that is not Sole leaves nothing for the others. Binding an rvalue reference moves nothing yet.
  template <class Parameter>
  static constexpr auto consumes() -> bool {
    if constexpr (!may_be_spent || borrows<Parameter>() || std::is_rvalue_reference_v<Parameter>) {
      return false;
    } else {
      return !std::is_copy_constructible_v<value>;
    }
  }

  template <class Parameter, bool Sole>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto pass() const -> decltype(auto) {
    if constexpr (Sole || std::is_lvalue_reference_v<Argument>) {
      return static_cast<Argument&&>(*address);
    } else if constexpr (borrows<Parameter>()) {
      return static_cast<value const&>(*address);
    } else if constexpr (std::is_copy_constructible_v<value>) {
      return static_cast<std::remove_const_t<value>>(*address);
    } else {
      if constexpr (consumes<Parameter>()) *spent = true;
      return static_cast<value&&>(*address);
    }
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto intact() const noexcept -> bool {
    if constexpr (may_be_spent) {
      return !*spent;
    } else {
      return true;
    }
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto sight() const noexcept -> nothing { return {}; }

 private:
  template <class Parameter>
  static constexpr auto borrows() -> bool {
    if constexpr (std::is_same_v<Parameter, unread<true>>) {
      return true;
    } else {
      return converts<value const&, typename plain_parameter<Parameter>::type>;
    }
  }
};

}  // namespace lineage::detail
