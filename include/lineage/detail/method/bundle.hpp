// Lists of methods as they are stored, and the way from such a list to the state of one method.
#pragma once

#include <lineage/detail/meta/store.hpp>
#include <lineage/detail/method/wrapped_method.hpp>

namespace lineage::detail {

// Not the builtin, which Clang 14 cannot mangle into the name of store_part.
template <class Given>
using stored_part =
    typename if_<std::is_base_of_v<some_bundle, Given>, std::type_identity<Given>, as_wrapped<Given>>::type;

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
inline constexpr int generation_of = 0;

template <class Older, int Stamp, class... Newer>
inline constexpr int generation_of<bundle<0, Older, bundle<Stamp, Newer...>>> = Stamp / 2;

template <class Given>
constexpr auto store_part(Given& given) -> stored_part<Given> {
  if constexpr (LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Given)) {
    return std::move(given);
  } else {
    return as_wrapped<Given>::from(given);
  }
}

template <class Bundle, int... Is, class... Parts, class... Given>
constexpr auto fill_bundle(store<cell<Is, Parts>...>* /*store*/, [[maybe_unused]] Given&... given) -> Bundle {
  return {{}, {cell<Is, Parts>{detail::store_part(detail::nth<Is>(given...))}...}};
}

/// Moves from its arguments.
template <int Stamp = 0, class... Given>
constexpr auto make_bundle([[maybe_unused]] Given&... given) -> bundle<Stamp, Given...> {
  if constexpr (std::is_empty_v<bundle<Stamp, Given...>>) {
    return {};
  } else {
    return detail::fill_bundle<bundle<Stamp, Given...>>(static_cast<bundle<Stamp, Given...>*>(nullptr), given...);
  }
}

/// Where a method is among the bundles: its stamp, and the positions that lead to its state if it has any.
template <int Stamp, int... Positions>
struct method_path {
  static constexpr int generation = Stamp / 2;
  static constexpr bool is_layer = Stamp % 2 != 0;
  static constexpr bool has_state = sizeof...(Positions) != 0;
};

template <class Part, class Path>
struct listed_method;

template <class Listed>
struct methods_in {
  using type = mp_list<Listed>;
};

template <class Parts, class Positions, class Path>
struct methods_in_parts;

template <class... Parts, int... Is, int Stamp, int... Path>
struct methods_in_parts<mp_list<Parts...>, ints<Is...>, method_path<Stamp, Path...>> {
  using listed = mp_list<listed_method<
      Parts, if_<LINEAGE_DETAIL_IS_STATELESS(Parts), method_path<Stamp>, method_path<Stamp, Path..., Is>>>...>;

  template <class... Listed>
  static auto flatten(mp_list<Listed...>*, std::true_type) -> mp_append<typename methods_in<Listed>::type...>;
  static auto flatten(void*, std::false_type) -> listed;

  using type = decltype(flatten(
      static_cast<listed*>(nullptr),
      std::bool_constant<first_true({LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Parts)..., false}) != none>{}));
};

template <int Stamp, class... Parts, int OuterStamp, int... Path>
struct methods_in<listed_method<bundle<Stamp, Parts...>, method_path<OuterStamp, Path...>>>
    : methods_in_parts<mp_list<Parts...>, indices<sizeof...(Parts)>, method_path<Stamp + OuterStamp, Path...>> {};

/// The listed_methods of a bundle and of those within it.
template <class Bundle>
using all_methods_in = typename methods_in<listed_method<Bundle, method_path<0>>>::type;

/// The first and the last part of a bundle, at any depth, which mostly tell one generic from another.
template <class Part>
struct ends_of {
  using first = Part;
  using last = Part;
};

template <int Stamp, class First, class... Rest>
struct ends_of<bundle<Stamp, First, Rest...>> {
  using first = typename ends_of<First>::first;
  using last = typename ends_of<type_at<mp_list<First, Rest...>, sizeof...(Rest)>>::last;
};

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
