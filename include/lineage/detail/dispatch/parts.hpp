// Methods and bundles of them, as they are stored.
//
// A function object without state is not stored at all, but made afresh at each call. So the code of a call depends on
// the methods that it runs and on the few that have state, and its symbols do not list the others.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>
#include <lineage/detail/dispatch/shape.hpp>
#include <lineage/detail/meta/store.hpp>

namespace lineage::detail {

template <class T>
inline constexpr bool stateless = LINEAGE_DETAIL_IS_STATELESS(T);

template <class F>
struct stored {
  F function;
};

template <class F>
  requires(!stateless<F> && changes_itself<F>)
struct stored<F> {
  mutable F function;
};

/// What the wrappers of a method have said.
template <qualifier Role = qualifier::primary, class On = void, class Flip = void, bool Conflict = false>
struct wrapping {
  using on = On;      // an mp_list of specializers, or void
  using flip = Flip;  // void unless the method is symmetric
  static constexpr qualifier role = Role;
  static constexpr bool conflict = Conflict;
};

struct no_flip {};

template <class Flip>
using flip_type = if_<is_void<Flip>, no_flip, Flip>;

template <class F, class Wrapping = wrapping<>>
struct method : Wrapping {
  using function_type = F;

  stored<F> callable;
  flip_type<typename Wrapping::flip> flipper;
};

template <class F, class Wrapping>
inline constexpr bool stateless<method<F, Wrapping>> = stateless<F> && stateless<flip_type<typename Wrapping::flip>>;

template <class Positions, class... Parts>
struct cells_for;

template <int... Is, class... Parts>
struct cells_for<ints<Is...>, Parts...> {
  using type = mp_append<store<>, keep_if<!stateless<Parts>, cell<Is, Parts>>...>;
};

/// Each part is a method or another bundle. Those that with() has extended are `Older` than the rest.
template <bool Older, class... Parts>
struct bundle {
  using state_type = typename cells_for<indices<sizeof...(Parts)>, Parts...>::type;

  state_type state;
};

template <bool Older, class... Parts>
inline constexpr bool stateless<bundle<Older, Parts...>> =
    std::is_same_v<typename bundle<Older, Parts...>::state_type, store<>>;

template <class T>
inline constexpr bool is_bundle = false;

template <bool Older, class... Parts>
inline constexpr bool is_bundle<bundle<Older, Parts...>> = true;

template <class T>
inline constexpr bool is_part = is_bundle<T>;

template <class F, class Wrapping>
inline constexpr bool is_part<method<F, Wrapping>> = true;

template <class T>
using part_for = if_<is_part<T>, T, method<T>>;

template <class T>
constexpr auto as_part(T& given) -> part_for<T> {
  if constexpr (is_part<T>) {
    return std::move(given);
  } else {
    return {{}, {std::move(given)}, {}};
  }
}

template <int... Is, class... Parts, class... Given>
LINEAGE_DETAIL_INLINE constexpr auto fill(store<cell<Is, Parts>...>* /*state*/, [[maybe_unused]] Given&... given)
    -> store<cell<Is, Parts>...> {
  return {cell<Is, Parts>{detail::as_part(detail::nth<Is>(given...))}...};
}

template <class... Given>
using bundle_of = bundle<false, part_for<Given>...>;

/// Moves from its arguments.
template <class... Given>
LINEAGE_DETAIL_INLINE constexpr auto make_bundle(Given&... given) -> bundle_of<Given...> {
  return {detail::fill(static_cast<typename bundle_of<Given...>::state_type*>(nullptr), given...)};
}

/// A method, with the positions that lead to its state through the bundles.
template <class Method, class Path, int Age>
struct leaf {};

template <class Part, class Path, int Age>
struct leaves {
  using type = mp_list<leaf<Part, if_<stateless<Part>, ints<>, Path>, Age>>;
};

template <class Positions, class Parts, class Path, int Age>
struct leaves_of_parts;

template <int... Is, class... Parts, int... Path, int Age>
struct leaves_of_parts<ints<Is...>, mp_list<Parts...>, ints<Path...>, Age> {
  using type = mp_append<mp_list<>, typename leaves<Parts, ints<Path..., Is>, Age>::type...>;
};

template <bool Older, class... Parts, class Path, int Age>
struct leaves<bundle<Older, Parts...>, Path, Age>
    : leaves_of_parts<indices<sizeof...(Parts)>, mp_list<Parts...>, Path, Age + (Older ? 1 : 0)> {};

template <int First, int... Rest, class State>
LINEAGE_DETAIL_INLINE constexpr auto follow(ints<First, Rest...> /*path*/, State const& state) noexcept -> auto const& {
  if constexpr (sizeof...(Rest) == 0) {
    return detail::value_at<First>(state);
  } else {
    return detail::follow(ints<Rest...>{}, detail::value_at<First>(state).state);
  }
}

}  // namespace lineage::detail
