// Whether what a method or an arm returns may become the result, and how it does.
#pragma once

#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

template <class T>
concept has_elements = std::is_class_v<T> && requires(T& writable, T const& readable) {
  *writable.data();
  *readable.data();
};

/// A string, vector or array. It is recognized by its elements being const when it is const.
template <class T>
concept owns_elements =
    has_elements<T> && !std::is_same_v<decltype(std::declval<T&>().data()), decltype(std::declval<T const&>().data())>;

/// A pointer, string_view or span.
template <class T>
concept views_elements =
    std::is_pointer_v<T> || (has_elements<T> && !owns_elements<T> && std::is_trivially_destructible_v<T>);

/// Whether a To made from a temporary From points into it.
template <class From, class To>
inline constexpr bool points_into = owns_elements<From> && views_elements<To>;

/// For a result in a wrapper, such as optional or variant. A wrapper that could own a From is not counted as pointing
/// into it.
template <class From, template <class...> class Wrapper, class... Ts>
inline constexpr bool points_into<From, Wrapper<Ts...>> =
    owns_elements<From> &&
    (views_elements<Wrapper<Ts...>> ||
     (std::is_trivially_destructible_v<Wrapper<Ts...>> && !has_elements<Wrapper<Ts...>> &&
      !(std::is_same_v<From, Ts> || ...) && ((points_into<From, Ts> && converts<From, Ts>) || ...)));

/// Applies points_into to each element of a pair, tuple or optional.
template <class From, class To>
inline constexpr bool parts_point_into = false;

template <template <class...> class From, class... Fs, template <class...> class To, class... Ts>
  requires(sizeof...(Fs) == sizeof...(Ts) && !has_elements<From<Fs...>> && !requires(From<Fs...> from) { from.get(); })
inline constexpr bool parts_point_into<From<Fs...>, To<Ts...>> =
    ((!std::is_same_v<Fs, Ts> && !std::is_reference_v<Fs> && (points_into<Fs, Ts> || parts_point_into<Fs, Ts>)) || ...);

template <class Returned, class R>
concept dangles_as = std::is_class_v<Returned> && (points_into<std::remove_cv_t<Returned>, std::remove_cv_t<R>> ||
                                                   parts_point_into<std::remove_cv_t<Returned>, std::remove_cv_t<R>>);

/// A reference or a view must refer to what the method's result refers to, and not to a temporary.
template <class Returned, class R>
concept returns_as =
    LINEAGE_DETAIL_IS_SAME(Returned, R) || is_void<R> ||
    (converts<Returned, R> && !dangles_as<Returned, R> &&
     (!std::is_reference_v<R> ||
      (std::is_reference_v<Returned> && derives<std::remove_reference_t<Returned>, std::remove_reference_t<R>>)));

}  // namespace lineage::detail

// Returns the value of a call as an R, by the implicit conversion that returns_as has checked. A cast could choose an
// explicit constructor or conversion function instead. The file must be QUIET, or a narrowing result would warn.
#define LINEAGE_DETAIL_RETURN(R, ...)            \
  if constexpr (::lineage::detail::is_void<R>) { \
    return static_cast<void>(__VA_ARGS__);       \
  } else {                                       \
    return __VA_ARGS__;                          \
  }
