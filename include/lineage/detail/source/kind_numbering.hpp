// Gives each value of a kind field a key, and checks the values of its cases. It needs no hierarchy.
#pragma once

#include <lineage/detail/mistake/kinds.hpp>
#include <lineage/detail/source/key.hpp>
#include <lineage/detail/source/kind_cases.hpp>

namespace lineage::detail {

template <class... Cases>
constexpr auto values_of_cases(mp_list<Cases...>* /*cases*/) -> array<kind_interval, sizeof...(Cases)> {
  return {{kind_case<Cases>::values...}};
}

/// The keys for one list of kind cases. algorithm/kind_lookup.hpp describes how they are laid out.
template <class Field, class Cases>
struct kind_numbering {
  using field = Field;
  using case_list = Cases;

  static constexpr int count = length_of<Cases>;
  static constexpr array<kind_interval, count> values = detail::values_of_cases(static_cast<Cases*>(nullptr));
  static constexpr auto layout = lay_out_kinds<count>(values.at);
  static constexpr int key_count = layout.key_count();

  static constexpr auto hash_kinds() {
    kind_table<layout.hash.bits> out{};
    for (int i = 0; i != count && layout.hashed; ++i) {
      if (values.at[i].form == kind_form::single) out.insert(layout.hash, values.at[i].first);
    }
    return out;
  }

  static constexpr auto table = hash_kinds();

  LINEAGE_DETAIL_INLINE static constexpr auto key_of(kind_value value) noexcept -> unsigned {
    [[maybe_unused]] constexpr kind_value lowest = layout.lowest;
    constexpr unsigned direct = layout.direct_keys;
    [[maybe_unused]] constexpr bool only_direct = key_count == int{direct};
    if constexpr (direct == 0) {
      return outer_key(value, indices<layout.outer_count>{});
    } else if constexpr (layout.hashed) {
      constexpr kind_hash function = layout.hash;

      unsigned const place = LINEAGE_DETAIL_TABLE(table).place_of(function, value);
      return only_direct || LINEAGE_DETAIL_TABLE(table).taken[place] ? place
                                                                     : outer_key(value, indices<layout.outer_count>{});
    } else if constexpr (sizeof(field) <= sizeof(unsigned)) {
      unsigned const key = static_cast<unsigned>(value) - static_cast<unsigned>(lowest);
      return only_direct || key < direct ? key : outer_key(value, indices<layout.outer_count>{});
    } else {
      return value - lowest < direct ? static_cast<unsigned>(value - lowest)
                                     : outer_key(value, indices<layout.outer_count>{});
    }
  }

  template <int... Is>
  LINEAGE_DETAIL_INLINE static constexpr auto outer_key([[maybe_unused]] kind_value value,
                                                        ints<Is...> /*cases*/) noexcept -> unsigned {
    [[maybe_unused]] constexpr unsigned first_key = layout.direct_keys;
    unsigned key = layout.otherwise == none ? no_key : first_key + sizeof...(Is);
    if constexpr (sizeof...(Is) <= max_compared_cases) {
      [[maybe_unused]] constexpr int last = static_cast<int>(sizeof...(Is)) - 1;
      static_cast<void>(((is_within<last - Is>(value) && (key = first_key + unsigned{last - Is}, true)) || ...));
    } else {
      [[maybe_unused]] unsigned const each[] = {key = is_within<Is>(value) ? first_key + Is : key...};
    }
    return key;
  }

  template <int Outer>
  LINEAGE_DETAIL_INLINE static constexpr auto is_within(kind_value value) noexcept -> bool {
    using word = if_<(sizeof(field) <= sizeof(unsigned)), unsigned, kind_value>;
    constexpr kind_interval own = values.at[layout.outer[Outer]];
    return static_cast<word>(static_cast<word>(value) - static_cast<word>(own.first)) <=
           static_cast<word>(own.last - own.first);
  }

  static constexpr auto first_unfit() -> int {
    for (int i = 0; i != count; ++i) {
      kind_interval const own = values.at[i];
      if (widen(static_cast<field>(own.first)) != own.first || widen(static_cast<field>(own.last)) != own.last)
        return i;
    }
    return none;
  }

  static constexpr auto first_backwards() -> int {
    for (int i = 0; i != count; ++i) {
      if (static_cast<field>(values.at[i].first) > static_cast<field>(values.at[i].last)) return i;
    }
    return none;
  }

  /// The class of each key. `classes` has the number of the class of each case.
  static constexpr auto classes_by_key(int const* classes) -> key_classes<key_count> {
    return classes_of_keys<key_count>(layout, values.at, classes, [](kind_value value) { return key_of(value); });
  }

  template <int Case>
  using class_in = typename kind_case<type_at<Cases, Case>>::cls;

  /// The first mistake in the values of the cases. The template arguments are the `clash` and `clashes_with` of a
  /// key_classes.
  template <int Clash, int ClashesWith>
  static constexpr auto check_values() {
    if constexpr (first_unfit() != none) {
      return verdict<mistake::kind_does_not_fit<class_in<first_unfit()>>>{};
    } else if constexpr (first_backwards() != none) {
      return verdict<mistake::kind_range_is_empty<class_in<first_backwards()>>>{};
    } else if constexpr (Clash != none) {
      return verdict<mistake::kind_given_twice<class_in<ClashesWith>, class_in<Clash>>>{};
    } else {
      return no_mistake{};
    }
  }
};

template <class Base>
using numbering_of = kind_numbering<kind_field<Base>, typename kinds<Base>::cases>;

template <class Base>
LINEAGE_DETAIL_INLINE constexpr auto kind_of(Base const& object) -> kind_field<Base> {
  return detail::as_integer(kinds<Base>::of(object));
}

}  // namespace lineage::detail
