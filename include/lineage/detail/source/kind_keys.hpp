// Numbers the values of a kind field for one hierarchy, and checks its cases.
#pragma once

#include <lineage/detail/mistake/kinds.hpp>
#include <lineage/detail/source/cpp_classes.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

/// The class that a case gives in H, with its mistake.
template <class H, class Base, class T, class Object>
constexpr auto check_case() {
  if constexpr (listed_in<H, T>) {
    if constexpr (!declared_subclass<H, T, Base>) {
      return verdict<mistake::kind_outside_root<T, Base>>{};
    } else if constexpr (!std::is_same_v<object_at<H, Base, class_id<H, T>>, Object> && !std::is_same_v<T, Object>) {
      return verdict<mistake::kind_object_conflicts<T, Object>>{};
    } else if constexpr (!std::is_same_v<T, Object> && derives<T, Base>) {
      return verdict<mistake::kind_object_conflicts<T, Object>>{};
    } else {
      return no_mistake{};
    }
  } else if constexpr (!derives<Object, Base>) {
    return verdict<mistake::kind_outside_root<T, Base>>{};
  } else if constexpr (!nearest_listed_base<H, Object>.single) {
    return verdict<mistake::kind_has_several_ancestors<Object>>{};
  } else {
    return no_mistake{};
  }
}

template <class H, class T, class Object>
inline constexpr int class_of_case = class_id<H, T>;

template <class H, class T, class Object>
  requires(!listed_in<H, T>)
inline constexpr int class_of_case<H, T, Object> = nearest_listed_base<H, Object>.cls;

template <class H, class Base, class... Cases>
auto check_cases(mp_list<Cases...>*)
    -> verdict<first_non_void<typename decltype(check_case<H, Base, typename kind_case<Cases>::cls,
                                                           typename kind_case<Cases>::object>())::type...>>;

template <int Count>
struct kind_list {
  kind_interval values[extent(Count)];
  int classes[extent(Count)];
};

template <class H, class... Cases>
constexpr auto list_kinds(mp_list<Cases...>* /*cases*/) -> kind_list<sizeof...(Cases)> {
  return {{kind_case<Cases>::values...},
          {class_of_case<H, typename kind_case<Cases>::cls, typename kind_case<Cases>::object>...}};
}

/// The keys of kinds<Base>, whose cases have passed check_cases. kind_lookup.hpp describes the layout.
template <class H, class Base>
struct kind_keys {
  using field = kind_field<Base>;
  using case_list = typename kinds<Base>::cases;

  static constexpr int count = length_of<case_list>;
  static constexpr auto cases = detail::list_kinds<H>(static_cast<case_list*>(nullptr));
  static constexpr auto layout = lay_out_kinds<count>(cases.values);
  static constexpr int key_count = layout.key_count();

  static constexpr auto hash_kinds() {
    kind_table<layout.hash.bits> out{};
    for (int i = 0; i != count && layout.hashed; ++i) {
      if (cases.values[i].form == kind_form::single) out.insert(layout.hash, cases.values[i].first);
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
      unsigned const place = table.place_of(function, value);
      return only_direct || table.taken[place] ? place : outer_key(value, indices<layout.outer_count>{});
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
    constexpr kind_interval values = cases.values[layout.outer[Outer]];
    return static_cast<word>(static_cast<word>(value) - static_cast<word>(values.first)) <=
           static_cast<word>(values.last - values.first);
  }

  static constexpr auto find_classes() {
    return classes_of_keys<key_count>(layout, cases.values, cases.classes,
                                      [](kind_value value) { return key_of(value); });
  }

  struct classes {
    static constexpr auto of_key = find_classes();
  };

  static constexpr auto first_unfit() -> int {
    for (int i = 0; i != count; ++i) {
      kind_interval const values = cases.values[i];
      if (widen(static_cast<field>(values.first)) != values.first ||
          widen(static_cast<field>(values.last)) != values.last)
        return i;
    }
    return none;
  }

  static constexpr auto first_backwards() -> int {
    for (int i = 0; i != count; ++i) {
      if (static_cast<field>(cases.values[i].first) > static_cast<field>(cases.values[i].last)) return i;
    }
    return none;
  }

  static constexpr auto first_without_kind() -> int {
    bool has_kind[extent(model<H>::size)]{};
    for (int i = 0; i != count; ++i) has_kind[cases.classes[i]] = true;
    for (int c = 0; c != model<H>::size; ++c) {
      if (subtree<H, Base>::facts.statuses[c] == class_status::concrete && !has_kind[c]) return c;
    }
    return none;
  }

  template <int Case>
  using class_in = typename kind_case<type_at<case_list, Case>>::cls;

  static constexpr auto check_values() {
    if constexpr (first_unfit() != none) {
      return verdict<mistake::kind_does_not_fit<class_in<first_unfit()>>>{};
    } else if constexpr (first_backwards() != none) {
      return verdict<mistake::kind_range_is_empty<class_in<first_backwards()>>>{};
    } else if constexpr (classes::of_key.clash != none) {
      return verdict<
          mistake::kind_given_twice<class_in<classes::of_key.clashes_with>, class_in<classes::of_key.clash>>>{};
    } else if constexpr (first_without_kind() != none) {
      return verdict<mistake::class_without_kind<class_at<H, first_without_kind()>>>{};
    } else {
      return no_mistake{};
    }
  }
};

}  // namespace lineage::detail
