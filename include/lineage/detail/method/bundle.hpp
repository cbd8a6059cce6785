// Lists of methods as they are stored, and the way from such a list to the state of one method.
#pragma once

#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/method/each_of.hpp>

namespace lineage::detail {

template <int Stamp, class... Parts>
struct bundle;

/// Holds the part at a position of a bundle.
template <int Position, class Part>
struct part_cell {
  Part value;
};

template <int Position, changes_itself Part>
struct part_cell<Position, Part> {
  mutable Part value;
};

template <class Classes, class Kept>
struct methods_for_each;

/// An on_each is stored as a bundle with one method for each of its classes.
template <int Position, class Kept, class... Classes>
struct part_cell<Position, each_of<Kept, Classes...>> {
  typename methods_for_each<mp_list<Classes...>, Kept>::type value;

  constexpr part_cell(each_of<Kept, Classes...>&& given)  // NOLINT(google-explicit-constructor)
      : value(methods_for_each<mp_list<Classes...>, Kept>::from(given)) {}
};

template <class Parts, class Positions>
struct store_for;

template <class Parts, int... Is>
struct store_for<Parts, ints<Is...>> {
  using type = store<part_cell<Is, type_at<Parts, Is>>...>;
};

/// Says which call of with or extend brought a method. The first methods of a generic have the stamp 0.
constexpr auto stamp_for(int generation, bool is_layer) -> int { return 2 * generation + (is_layer ? 1 : 0); }

template <bool HasState>
struct store_finder {
  template <class... Parts>
  using type = typename store_for<mp_list<Parts...>,
                                  typename positions_of_true<!LINEAGE_DETAIL_IS_STATELESS(Parts)...>::type>::type;
};

template <>
struct store_finder<false> {
  template <class...>
  using type = store<>;
};

/// A `store` of those parts that have state.
template <class... Parts>
using store_of =
    typename store_finder<first_true({!LINEAGE_DETAIL_IS_STATELESS(Parts)..., false}) != none>::template type<Parts...>;

/// Each part is a callable, a wrapped_method, an each_of or another bundle. A bundle whose `Stamp` is 0 takes the stamp
/// of the bundle around it. A bundle is empty if no part has state.
template <int Stamp, class... Parts>
struct LINEAGE_DETAIL_EMPTY_BASES bundle : some_bundle, store_of<Parts...> {
  using store_type = store_of<Parts...>;
  using size LINEAGE_DETAIL_NO_DEBUG = int_<sizeof...(Parts)>;
};

/// How many calls of `with` and `extend` have made a bundle. Each call makes a pair of the older bundle and the new
/// methods.
template <class Bundle>
struct generation_of : int_<0> {};

template <class Older, int Stamp, class... Newer>
struct generation_of<bundle<0, Older, bundle<Stamp, Newer...>>> : int_<Stamp / 2> {};

/// Whether a bundle's newest methods came from `extend`, and not from `with`.
template <class Bundle>
struct is_extended : std::false_type {};

template <class Older, int Stamp, class... Newer>
struct is_extended<bundle<0, Older, bundle<Stamp, Newer...>>> : std::bool_constant<Stamp % 2 != 0> {};

/// `given` has the address of each argument, from which a cast picks one in constant time.
template <class Bundle, int... Is, class... Parts, class Addresses>
constexpr auto fill_bundle(store<part_cell<Is, Parts>...>* /*store*/, Addresses const& given) -> Bundle {
  return {{}, {part_cell<Is, Parts>{static_cast<Parts&&>(*static_cast<cell<Is, Parts*> const&>(given).value)}...}};
}

template <class Bundle, int... Is, class... Given>
constexpr auto move_to_bundle(ints<Is...> /*positions*/, Given&... given) -> Bundle {
  if constexpr (std::is_same_v<typename Bundle::store_type, store<part_cell<Is, Given>...>>) {
    return {{}, {part_cell<Is, Given>{static_cast<Given&&>(given)}...}};
  } else {
    return detail::fill_bundle<Bundle>(static_cast<Bundle*>(nullptr),
                                       store<cell<Is, Given*>...>{{LINEAGE_DETAIL_ADDRESS_OF(given)}...});
  }
}

/// Makes a bundle by moving from the arguments.
template <int Stamp = 0, class... Given>
constexpr auto make_bundle([[maybe_unused]] Given&... given) -> bundle<Stamp, Given...> {
  if constexpr (LINEAGE_DETAIL_IS_STATELESS(bundle<Stamp, Given...>)) {
    return {};
  } else {
    return detail::move_to_bundle<bundle<Stamp, Given...>>(indices<sizeof...(Given)>{}, given...);
  }
}

template <class... Classes, class Kept>
struct methods_for_each<mp_list<Classes...>, Kept> {
  template <class Class>
  using stating = wrapping<qualifier::primary, mp_list<Class>>;
  using type = bundle<0, rewrapped<std::remove_cvref_t<Kept>, stating<Classes>>...>;

  static constexpr auto from(keeper<Kept> const& given) -> type { return join(method_on<Classes>(given)...); }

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

/// The first method of the newest list in a bundle. It usually tells one generic from another. Only speed suffers if it
/// does not; see recursive_state.
template <class Part>
struct first_of_newest : std::type_identity<Part> {};

template <int Stamp, class First, class... Rest>
struct first_of_newest<bundle<Stamp, First, Rest...>> : first_of_newest<First> {};

template <class Older, int Stamp, class First, class... Rest>
  requires(Stamp != 0)
struct first_of_newest<bundle<0, Older, bundle<Stamp, First, Rest...>>> : first_of_newest<First> {};

template <int Position, class Part>
LINEAGE_DETAIL_INLINE constexpr auto part_at(part_cell<Position, Part> const& found) noexcept -> auto& {
  return found.value;
}

/// The callable or wrapped_method at the end of a path. It is const unless it changes itself.
template <int Stamp, int First, int... Rest, class Store>
LINEAGE_DETAIL_INLINE constexpr auto follow(method_path<Stamp, First, Rest...> /*path*/, Store const& parts) noexcept
    -> auto& {
  if constexpr (sizeof...(Rest) == 0) {
    return detail::part_at<First>(parts);
  } else {
    return detail::follow(method_path<Stamp, Rest...>{}, detail::part_at<First>(parts));
  }
}

/// The callable in a part, which is either a wrapped_method or the callable itself.
template <class F, class Part>
LINEAGE_DETAIL_INLINE constexpr auto callable_in(Part& part) noexcept -> auto& {
  if constexpr (LINEAGE_DETAIL_IS_BASE_OF(some_wrapper, Part)) {
    return static_cast<stored<F, 1> const&>(part).get();
  } else {
    return part;
  }
}

}  // namespace lineage::detail
