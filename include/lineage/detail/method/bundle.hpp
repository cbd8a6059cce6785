// Lists of methods as they are stored, and the way from such a list to the state of one method.
#pragma once

#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/method/each_of.hpp>

namespace lineage::detail {

template <int Stamp, class... Parts>
struct bundle;

template <class Given>
struct as_bundle : std::type_identity<Given> {
  static constexpr auto from(Given& given) -> Given { return std::move(given); }
};

template <class Given>
using part_storing = if_<LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Given), as_bundle<Given>, as_wrapped<Given>>;

template <class Given>
using stored_part = typename part_storing<Given>::type;

template <class Parts, class Positions>
struct store_for;

template <class Parts, int... Is>
struct store_for<Parts, ints<Is...>> {
  using type = store<cell<Is, stored_part<type_at<Parts, Is>>>...>;
};

template <class... Parts>
struct stateful_parts
    : store_for<mp_list<Parts...>, typename positions_of_true<!LINEAGE_DETAIL_IS_STATELESS(Parts)...>::type> {};

/// Says which call of with or extend brought a method. The first methods of a generic have the stamp 0.
constexpr auto stamp_for(int generation, bool is_layer) -> int { return 2 * generation + (is_layer ? 1 : 0); }

/// Each part is a callable, a wrapped_method or another bundle. With a `Stamp` of 0, it has that of the bundle around
/// it. It is empty if no part has state.
template <int Stamp, class... Parts>
struct LINEAGE_DETAIL_EMPTY_BASES bundle : some_bundle, stateful_parts<Parts...>::type {
  using store_type = typename stateful_parts<Parts...>::type;
};

/// How many calls of with and extend have made a bundle. Each pairs the older methods with the newer.
template <class Bundle>
struct generation_of : int_<0> {};

template <class Older, int Stamp, class... Newer>
struct generation_of<bundle<0, Older, bundle<Stamp, Newer...>>> : int_<Stamp / 2> {};

template <class Bundle, int... Is, class... Parts, class... Given>
constexpr auto fill_bundle(store<cell<Is, Parts>...>* /*store*/, [[maybe_unused]] Given&... given) -> Bundle {
  return {{}, {cell<Is, Parts>{part_storing<type_at<mp_list<Given...>, Is>>::from(detail::nth<Is>(given...))}...}};
}

/// Moves from its arguments.
template <int Stamp = 0, class... Given>
constexpr auto make_bundle([[maybe_unused]] Given&... given) -> bundle<Stamp, Given...> {
  if constexpr (LINEAGE_DETAIL_IS_STATELESS(bundle<Stamp, Given...>)) {
    return {};
  } else {
    return detail::fill_bundle<bundle<Stamp, Given...>>(static_cast<bundle<Stamp, Given...>*>(nullptr), given...);
  }
}

template <class Kept, class... Classes>
struct as_bundle<each_of<Kept, Classes...>> {
  template <class Class>
  using stating = wrapping<qualifier::primary, mp_list<Class>>;
  using type = bundle<0, rewrapped<std::remove_cvref_t<Kept>, stating<Classes>>...>;

  static constexpr auto from(each_of<Kept, Classes...>& given) -> type { return join(method_on<Classes>(given)...); }

 private:
  template <class Class>
  static constexpr auto method_on(keeper<Kept> const& given) {
    auto function = given.copy();
    return detail::rewrap<stating<Class>>(function);
  }

  template <class... Methods>
  static constexpr auto join(Methods... each) -> type {
    return detail::make_bundle(each...);
  }
};

/// Where a method is among the bundles: its stamp, and the positions that lead to its state if it has any.
///   in generic(a, methods(b, c)), if c captures  ->  method_path<0, 1, 1>
template <int Stamp, int... Positions>
struct method_path {
  static constexpr int generation = Stamp / 2;
  static constexpr bool is_layer = Stamp % 2 != 0;
  static constexpr bool has_state = sizeof...(Positions) != 0;
};

/// The first method of the newest list in a bundle. It mostly tells one generic from another, and nothing depends on
/// that but speed; see recursive_state.
template <class Part>
struct first_of_newest : std::type_identity<Part> {};

template <int Stamp, class First, class... Rest>
struct first_of_newest<bundle<Stamp, First, Rest...>> : first_of_newest<First> {};

template <class Older, int Stamp, class First, class... Rest>
  requires(Stamp != 0)
struct first_of_newest<bundle<0, Older, bundle<Stamp, First, Rest...>>> : first_of_newest<First> {};

/// The wrapped_method at the end of a path.
template <int Stamp, int First, int... Rest, class Store>
LINEAGE_DETAIL_INLINE constexpr auto follow(method_path<Stamp, First, Rest...> /*path*/, Store const& parts) noexcept
    -> auto const& {
  if constexpr (sizeof...(Rest) == 0) {
    return detail::value_at<First>(parts);
  } else {
    return detail::follow(method_path<Stamp, Rest...>{}, detail::value_at<First>(parts));
  }
}

}  // namespace lineage::detail
