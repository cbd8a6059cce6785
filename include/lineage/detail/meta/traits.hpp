// Light versions of the standard traits that are asked once for each class or method. In libstdc++ 12 the standard ones
// instantiate several classes at each use, and headed the profile of compiling a generic.
#pragma once

#include <lineage/detail/config.hpp>

#include <type_traits>

namespace lineage::detail {

template <bool>
struct choice {
  template <class Then, class Else>
  using type = Then;
};

template <>
struct choice<false> {
  template <class Then, class Else>
  using type = Else;
};

template <bool Condition, class Then, class Else>
using if_ = typename choice<Condition>::template type<Then, Else>;

template <class T>
concept is_void = LINEAGE_DETAIL_IS_SAME(T, void);

template <class Trait>
concept has_type = requires { typename Trait::type; };

template <class From, class To>
concept converts = requires(void (&take)(To), From&& given) { take(static_cast<From&&>(given)); };

template <class Derived, class Base>
concept derives = requires(void (&take)(Base*), Derived* given) { take(given); };

/// T, once for each element of a pack. An alias that simply ignored `Each` would lose the pack with nvcc.
template <class T, class Each>
using one_for = if_<is_void<Each>, T, T>;

template <class Base>
using pointer_to = Base*;

/// Whether Derived has Base as a public base, perhaps more than once. The test is a cast in functional notation, which
/// ignores access but fails for an ambiguous base.
template <class Derived, class Base>
concept derives_openly = LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) &&
                         (derives<Derived, Base> || !requires(Derived* object) { pointer_to<Base>(object); });

/// Whether static_cast can go from Base down to Derived. It cannot cross a virtual base.
template <class Base, class Derived>
concept casts_down = requires(Base* base) { static_cast<Derived*>(base); };

// There are two empty types, since members of one empty type cannot share an address.
struct nothing {};
struct nothing_else {};

/// Whether `Ask` is true and T is copyable. T is not examined otherwise, since it may be incomplete or costly to
/// examine.
template <bool Ask, class T>
concept copyable_if = Ask && std::is_copy_constructible_v<T>;

template <class T>
concept movable = converts<T, T>;

/// T, const if Model is.
template <class Model, class T>
using const_like = if_<std::is_const_v<Model>, T const, T>;

}  // namespace lineage::detail
