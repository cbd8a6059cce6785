// What on_each returns. A generic turns it into a bundle, and a match into arms.
#pragma once

#include <lineage/detail/method/wrapped_method.hpp>

namespace lineage::detail {

/// How a wrapper keeps a callable that it was given as `F&&`. It takes over a temporary that can be moved, and keeps a
/// reference to any other callable that has state.
template <class F, class Value = std::decay_t<F>>
struct keeping {
  using type = if_<converts<F, Value> &&
                       (!std::is_reference_v<F> || !std::is_class_v<Value> || LINEAGE_DETAIL_IS_STATELESS(Value)),
                   Value, F&&>;
};

template <class F>
using kept = typename keeping<F>::type;

/// Holds a `kept`. It is empty if the callable has no state.
template <class Kept, bool = LINEAGE_DETAIL_IS_STATELESS(Kept)>
struct keeper {
  Kept function;

  template <class F>
  static constexpr auto of(F&& given) -> keeper {
    return {static_cast<F&&>(given)};
  }

  [[nodiscard]] constexpr auto copy() const -> Kept { return function; }
};

template <class Kept>
struct keeper<Kept, true> {
  static constexpr Kept function{};

  static constexpr auto of(Kept const& /*given*/) noexcept -> keeper { return {}; }
  [[nodiscard]] static constexpr auto copy() noexcept -> Kept { return {}; }
};

/// Holds a callable that is kept by reference. A generic needs the callable by value, and may get this keeper after the
/// callable has been destroyed. So the keeper also holds a copy, if copying is trivial and thus cannot be observed.
template <class Kept>
  requires std::is_reference_v<Kept>
struct keeper<Kept, false> {
  using plain = std::remove_cvref_t<Kept>;

  static constexpr bool has_copy = std::is_trivially_copy_constructible_v<plain>;

  std::remove_reference_t<Kept>& function;
  LINEAGE_DETAIL_MAY_BE_EMPTY if_<has_copy, plain, nothing> as_given;

  template <class F>
  static constexpr auto of(F&& given) -> keeper {
    if constexpr (has_copy) {
      return {given, given};
    } else {
      return {given, {}};
    }
  }

  [[nodiscard]] constexpr auto copy() const -> plain {
    if constexpr (has_copy) {
      return as_given;
    } else {
      return function;
    }
  }
};

template <class Kept, class... Classes>
struct LINEAGE_DETAIL_EMPTY_BASES each_of : some_bundle, keeper<Kept> {};

}  // namespace lineage::detail
