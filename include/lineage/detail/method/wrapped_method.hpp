// A method in its wrappers, as it is stored.
//
// A function object without state is not stored at all, but made afresh at each call. So the code of a call depends on
// the methods that it runs and on the few that have state, and its symbols do not list the others.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>
#include <lineage/detail/method/callable_traits.hpp>

namespace lineage::detail {

/// What the wrappers of a method have said:
///   before(on<circle>(f))  ->  wrapping<qualifier::before, mp_list<circle>>
template <qualifier Role = qualifier::primary, class On = void, class Flip = void, bool Recursive = false,
          class Priority = void, bool Conflict = false>
struct wrapping {
  using on = On;              // an mp_list of specializers, a same_class, a types_under, or void
  using flip = Flip;          // void unless the method is symmetric
  using priority = Priority;  // an int_, or void
  static constexpr qualifier role = Role;
  static constexpr bool recursive = Recursive;
  static constexpr bool conflict = Conflict;
};

template <class Class>
struct same_class {};

template <class On>
inline constexpr bool is_on_same = false;

template <class Class>
inline constexpr bool is_on_same<same_class<Class>> = true;

template <class... Specializers>
struct types_under {};

template <class On>
inline constexpr bool is_on_type = false;

template <class... Specializers>
inline constexpr bool is_on_type<types_under<Specializers...>> = true;

struct no_flip {};

template <class Flip>
using flip_type = if_<is_void<Flip>, no_flip, Flip>;

/// Holds a value of type T, and is empty if T has no state. `Role` lets one class have two `stored` bases.
template <class T, int Role = 0, bool = LINEAGE_DETAIL_IS_STATELESS(T)>
struct stored {
  T value;

  static constexpr auto of(T&& given) -> stored { return {std::move(given)}; }
  LINEAGE_DETAIL_INLINE constexpr auto get() const noexcept -> T const& { return value; }
};

template <changes_itself T, int Role>
struct stored<T, Role, false> {
  mutable T value;

  static constexpr auto of(T&& given) -> stored { return {std::move(given)}; }
  LINEAGE_DETAIL_INLINE constexpr auto get() const noexcept -> T& { return value; }
};

template <class T, int Role>
struct stored<T, Role, true> {
  static constexpr auto of(T&& /*given*/) noexcept -> stored { return {}; }
};

/// What mirror() returns.
template <class G>
struct mirror_function : stored<G> {};

template <class Flip>
struct flip_traits {
  using function = Flip;
  static constexpr bool is_mirror = false;
};

template <class G>
struct flip_traits<mirror_function<G>> {
  using function = G;
  static constexpr bool is_mirror = true;
};

struct some_wrapper {};

template <class F, class Wrapping = wrapping<>>
struct LINEAGE_DETAIL_EMPTY_BASES wrapped_method : some_wrapper,
                                                   stored<F, 1>,
                                                   stored<flip_type<typename Wrapping::flip>, 2> {
  using function = F;
  using wrappers = Wrapping;
  using stored_function = stored<F, 1>;
  using stored_flip = stored<flip_type<typename Wrapping::flip>, 2>;
};

/// The base of what methods() returns.
struct some_bundle {};

/// A callable as a wrapped_method. A bundle may not be wrapped, but is held as if it were a callable until the generic
/// reports the conflict.
template <class Given>
struct as_wrapped {
  using type = wrapped_method<
      Given, wrapping<qualifier::primary, void, void, false, void, LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Given)>>;

  static constexpr auto from(Given& given) -> type { return {{}, type::stored_function::of(std::move(given)), {}}; }
};

template <class F, class Wrapping>
struct as_wrapped<wrapped_method<F, Wrapping>> {
  using type = wrapped_method<F, Wrapping>;

  static constexpr auto from(type& given) -> type { return std::move(given); }
};

template <class Old, class New>
using joined_wrapping =
    wrapping<New::role == qualifier::primary ? Old::role : New::role,
             first_non_void<typename New::on, typename Old::on>, first_non_void<typename New::flip, typename Old::flip>,
             Old::recursive || New::recursive, first_non_void<typename New::priority, typename Old::priority>,
             Old::conflict || (New::role != qualifier::primary && Old::role != qualifier::primary) ||
                 (!is_void<typename New::on> && !is_void<typename Old::on>) ||
                 (!is_void<typename New::flip> && !is_void<typename Old::flip>) || (Old::recursive && New::recursive) ||
                 (!is_void<typename New::priority> && !is_void<typename Old::priority>)>;

/// `Given` with one more wrapper.
template <class Given, class Wrapping, class Old = typename as_wrapped<Given>::type>
using rewrapped = wrapped_method<typename Old::function, joined_wrapping<typename Old::wrappers, Wrapping>>;

template <class Wrapping, class Given>
constexpr auto rewrap(Given& given, flip_type<typename Wrapping::flip> flip = {}) -> rewrapped<Given, Wrapping> {
  using old_type = typename as_wrapped<Given>::type;
  using new_type = rewrapped<Given, Wrapping>;
  old_type old = as_wrapped<Given>::from(given);
  typename old_type::stored_function& function = old;
  if constexpr (is_void<typename Wrapping::flip>) {
    return {{}, std::move(function), static_cast<typename old_type::stored_flip&&>(old)};
  } else {
    return {{}, std::move(function), new_type::stored_flip::of(std::move(flip))};
  }
}

}  // namespace lineage::detail
