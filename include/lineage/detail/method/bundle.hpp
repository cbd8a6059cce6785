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

/// Each part is a callable, a wrapped_method or another bundle. Those that with() has extended are `Older` than the
/// rest. It is empty if no part has state.
template <bool Older, class... Parts>
struct LINEAGE_DETAIL_EMPTY_BASES bundle : some_bundle, stateful_parts<Parts...>::type {
  using store_type = typename stateful_parts<Parts...>::type;
};

template <class Bundle>
struct aged;

template <class... Parts>
struct aged<bundle<false, Parts...>> : std::type_identity<bundle<true, Parts...>> {};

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
template <class... Given>
constexpr auto make_bundle([[maybe_unused]] Given&... given) -> bundle<false, Given...> {
  if constexpr (std::is_empty_v<bundle<false, Given...>>) {
    return {};
  } else {
    return detail::fill_bundle<bundle<false, Given...>>(static_cast<bundle<false, Given...>*>(nullptr), given...);
  }
}

/// A method, with the positions that lead to its state through the bundles, and the number of with() calls since.
template <class Part, class Path, int Age>
struct listed_method;

template <class Listed>
struct methods_in {
  using type = mp_list<Listed>;
};

template <class Parts, class Positions, class Path, int Age>
struct methods_in_parts;

template <class... Parts, int... Is, int... Path, int Age>
struct methods_in_parts<mp_list<Parts...>, ints<Is...>, ints<Path...>, Age> {
  using listed =
      mp_list<listed_method<Parts, if_<LINEAGE_DETAIL_IS_STATELESS(Parts), ints<>, ints<Path..., Is>>, Age>...>;

  template <class... Listed>
  static auto flatten(mp_list<Listed...>*, std::true_type) -> mp_append<typename methods_in<Listed>::type...>;
  static auto flatten(void*, std::false_type) -> listed;

  using type = decltype(flatten(
      static_cast<listed*>(nullptr),
      std::bool_constant<first_true({LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Parts)..., false}) != none>{}));
};

template <bool Older, class... Parts, class Path, int Age>
struct methods_in<listed_method<bundle<Older, Parts...>, Path, Age>>
    : methods_in_parts<mp_list<Parts...>, indices<sizeof...(Parts)>, Path, Age + (Older ? 1 : 0)> {};

/// The listed_methods of a bundle and of those within it.
template <class Bundle>
using all_methods_in = typename methods_in<listed_method<Bundle, ints<>, 0>>::type;

/// The wrapped_method at the end of a path.
template <int First, int... Rest, class Store>
LINEAGE_DETAIL_INLINE constexpr auto follow(ints<First, Rest...> /*path*/, Store const& parts) noexcept -> auto const& {
  if constexpr (sizeof...(Rest) == 0) {
    return detail::value_at<First>(parts);
  } else {
    return detail::follow(ints<Rest...>{}, detail::value_at<First>(parts));
  }
}

}  // namespace lineage::detail
