// Reads a specialization of lineage::kinds.
#pragma once

#include <lineage/detail/algorithm/kind_lookup.hpp>
#include <lineage/detail/hierarchy/model.hpp>
#include <lineage/kinds.hpp>

namespace lineage::detail {

template <class T>
concept has_kinds =
    !is_void<T> && (requires { typename kinds<T>::cases; } || requires(T const& object) { kinds<T>::of(object); });

template <class T>
concept integer_or_enum = (std::is_integral_v<T> || std::is_enum_v<T>) && sizeof(T) <= sizeof(kind_value);

template <integer_or_enum Value>
LINEAGE_DETAIL_INLINE constexpr auto as_integer(Value value) noexcept {
  if constexpr (std::is_enum_v<Value>) {
    return static_cast<std::underlying_type_t<Value>>(value);
  } else {
    return value;
  }
}

/// Converts a kind to kind_value. A negative value keeps its sign, whatever its width.
LINEAGE_DETAIL_INLINE constexpr auto widen(auto value) noexcept -> kind_value {
  return static_cast<kind_value>(+detail::as_integer(value));
}

template <class Base>
using kind_field = decltype(detail::as_integer(kinds<Base>::of(std::declval<Base const&>())));

template <class Case>
struct kind_case : std::false_type {};

template <kind_form Form, kind_value First, kind_value Last, class T, class Object>
struct read_case : std::true_type {
  using cls = T;
  using object = Object;
  static constexpr kind_interval values{Form, First, Last};
};

template <integer_or_enum auto Value, class T, class Object>
struct kind_case<kind<Value, T, Object>> : read_case<kind_form::single, widen(Value), widen(Value), T, Object> {};

template <integer_or_enum auto First, integer_or_enum auto Last, class T, class Object>
struct kind_case<kind_range<First, Last, T, Object>>
    : read_case<kind_form::range, widen(First), widen(Last), T, Object> {};

template <class T, class Object>
struct kind_case<otherwise<T, Object>> : read_case<kind_form::otherwise, 0, 0, T, Object> {};

template <class Cases>
struct well_formed_cases : std::false_type {};

template <class... Cases>
struct well_formed_cases<mp_list<Cases...>>
    : std::bool_constant<first_true({!kind_case<Cases>::value..., false}) == none> {};

template <class Base>
concept well_formed_kinds =
    requires { typename kind_field<Base>; } && well_formed_cases<typename kinds<Base>::cases>::value;

template <class H, class Cases, class Classes = typename model<H>::classes, class Ids = indices<model<H>::size>>
struct with_kind_objects;

/// The classes of H, with the `Object` of a case in place of each class that exists only in the hierarchy.
template <class H, class... Cases, class... Classes, int... Ids>
struct with_kind_objects<H, mp_list<Cases...>, mp_list<Classes...>, ints<Ids...>> {
  using objects = mp_list<void, typename kind_case<Cases>::object...>;

  /// For each class, 1 + the position of the first case that gives it an Object, or 0 if no case does.
  static constexpr auto find_cases() -> array<int, model<H>::size> {
    int const ids[] = {none, (std::is_same_v<typename kind_case<Cases>::cls, typename kind_case<Cases>::object>
                                  ? none
                                  : class_id<H, typename kind_case<Cases>::cls>)...};
    array<int, model<H>::size> out{};
    for (int i = sizeof...(Cases); i != 0; --i) {
      if (ids[i] != none) out.at[ids[i]] = i;
    }
    return out;
  }

  static constexpr auto case_for = find_cases();

  using type = mp_list<if_<case_for.at[Ids] == 0, Classes, type_at<objects, case_for.at[Ids]>>...>;
};

}  // namespace lineage::detail
