// Reads the class of an object from its own kind field.
#pragma once

#include <lineage/detail/algorithm/kind_lookup.hpp>
#include <lineage/detail/source/rtti_source.hpp>
#include <lineage/kinds.hpp>

namespace lineage::detail {

template <class T>
concept has_kinds = requires { typename kinds<T>::cases; } || requires(T const& object) { kinds<T>::of(object); };

template <class T>
concept integer_or_enum = std::is_integral_v<T> || std::is_enum_v<T>;

template <integer_or_enum Value>
LINEAGE_DETAIL_INLINE constexpr auto as_integer(Value value) noexcept {
  if constexpr (std::is_enum_v<Value>) {
    return static_cast<std::underlying_type_t<Value>>(value);
  } else {
    return value;
  }
}

/// A negative value keeps its sign, whatever its width.
LINEAGE_DETAIL_INLINE constexpr auto widen(auto value) noexcept -> kind_value {
  return static_cast<kind_value>(+value);
}

template <class Base>
using kind_field = decltype(as_integer(kinds<Base>::of(std::declval<Base const&>())));

template <class Case>
struct kind_case : std::false_type {};

template <integer_or_enum auto Value, class T>
struct kind_case<kind<Value, T>> : std::true_type {
  using cls = T;
  static constexpr kind_value number = widen(as_integer(Value));
};

template <class Cases>
struct well_formed_cases : std::false_type {};

template <class... Cases>
struct well_formed_cases<mp_list<Cases...>>
    : std::bool_constant<first_true({!kind_case<Cases>::value..., false}) == none> {};

template <class Base>
concept well_formed_kinds =
    requires { typename kind_field<Base>; } && well_formed_cases<typename kinds<Base>::cases>::value;

template <int Count>
struct kind_list {
  int size;
  kind_value values[extent(Count)];
  int classes[extent(Count)];
};

template <class H, class... Cases>
constexpr auto list_kinds(mp_list<Cases...>* /*cases*/) -> kind_list<sizeof...(Cases)> {
  return {sizeof...(Cases), {kind_case<Cases>::number...}, {class_id<H, typename kind_case<Cases>::cls>...}};
}

/// The keys of kinds<Base>. Close values need only a subtraction; scattered ones are hashed.
template <class H, class Base>
struct kind_keys {
  using field = kind_field<Base>;

  static constexpr auto cases = detail::list_kinds<H>(static_cast<typename kinds<Base>::cases*>(nullptr));
  static constexpr kind_range range = range_of_kinds(cases.values, cases.size);
  static constexpr bool dense = range.span < 256 || range.span < 4 * static_cast<kind_value>(cases.size);
  static constexpr kind_hash hash = dense ? kind_hash{1, 1} : choose_kind_hash(cases.values, cases.size);
  static constexpr int key_count = dense ? static_cast<int>(range.span) + 1 : 1 << hash.bits;

  static constexpr auto table = [] {
    kind_table<hash.bits> out{};
    for (int i = 0; i != cases.size && !dense; ++i) out.insert(hash, cases.values[i]);
    return out;
  }();

  LINEAGE_DETAIL_INLINE static constexpr auto key_of(kind_value value) noexcept -> unsigned {
    constexpr kind_value lowest = range.lowest;
    if constexpr (!dense) {
      constexpr kind_hash function = hash;
      return table.place_of(function, value);
    } else if constexpr (sizeof(field) <= sizeof(unsigned)) {
      return static_cast<unsigned>(value) - static_cast<unsigned>(lowest);
    } else {
      return value - lowest < key_count ? static_cast<unsigned>(value - lowest) : no_key;
    }
  }

  enum class fault { sound, outside_root, does_not_fit, given_twice, without_kind };

  struct survey {
    int class_at[extent(key_count)];
    fault found;
    int culprit;  // a case, or for `without_kind` a class
    int other;
  };

  static constexpr survey keys = [] {
    survey out{};
    auto const fail = [&](fault found, int culprit, int other = none) {
      out.found = found;
      out.culprit = culprit;
      out.other = other;
      return out;
    };
    for (int key = 0; key != key_count; ++key) out.class_at[key] = none;
    bool has_kind[extent(model<H>::size)]{};
    for (int i = 0; i != cases.size; ++i) {
      int const c = cases.classes[i];
      if (c == none || !model<H>::lists.inherits(c, class_id<H, Base>)) return fail(fault::outside_root, i);
      if (widen(static_cast<field>(cases.values[i])) != cases.values[i]) return fail(fault::does_not_fit, i);
      int& holder = out.class_at[key_of(cases.values[i])];
      if (holder != none && holder != c) return fail(fault::given_twice, i, holder);
      holder = c;
      has_kind[c] = true;
    }
    for (int c = 0; c != model<H>::size; ++c) {
      if (family<H, Base>.standings[c] == standing::concrete && !has_kind[c]) return fail(fault::without_kind, c);
    }
    return out;
  }();

  static constexpr auto check() {
    if constexpr (keys.found == fault::sound) {
      return no_mistake{};
    } else if constexpr (keys.found == fault::without_kind) {
      return verdict<mistake::class_without_kind<class_at<H, keys.culprit>>>{};
    } else {
      using cls = typename kind_case<type_at<typename kinds<Base>::cases, keys.culprit>>::cls;
      if constexpr (keys.found == fault::outside_root) {
        return verdict<mistake::kind_outside_root<cls, Base>>{};
      } else if constexpr (keys.found == fault::does_not_fit) {
        return verdict<mistake::kind_does_not_fit<cls>>{};
      } else {
        return verdict<mistake::kind_given_twice<class_at<H, keys.other>, cls>>{};
      }
    }
  }
};

/// Base is the ancestor of Root that kinds is specialized for.
template <class H, class Root, class Base>
struct kinds_source {
  using numbering = kind_keys<H, Base>;

  static constexpr int key_count = numbering::key_count;
  static constexpr bool abstract_arrives = true;

  static constexpr auto class_at(int key) -> int { return numbering::keys.class_at[key]; }

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) -> place {
    unsigned const key = numbering::key_of(widen(value_of(object)));
    if constexpr (needs_offset<H, Root>) {
      // A kind says nothing of where a virtual base lies. The vtable does, if it agrees about the class.
      place const found = rtti_source<H, Root>::locate(object);
      bool const agrees =
          key < unsigned{key_count} && static_cast<unsigned>(numbering::keys.class_at[key]) == found.key;
      return {agrees ? key : no_key, found.offset};
    } else {
      return {key, 0};
    }
  }

  static void complain(message& text, Root const& object) {
    text << "an object passed as " << name_in<H, Root>() << " has kind " << value_of(object)
         << ", which lineage::kinds<" << name_in<H, Base>() << "> does not give to its class or a subclass";
  }

 private:
  LINEAGE_DETAIL_INLINE static constexpr auto value_of(Base const& object) -> kind_field<Base> {
    return as_integer(kinds<Base>::of(object));
  }
};

template <class H, class Root, class Base>
constexpr auto check_kinds() {
  if constexpr (!well_formed_kinds<Base>) {
    return verdict<mistake::malformed_kinds<Base>>{};
  } else if constexpr (!derives<Root, Base>) {
    return base_mistake<Root, Base>();
  } else if constexpr (needs_offset<H, Root> && !has_rtti<Root>) {
    return verdict<mistake::kind_behind_virtual_base<class_at<H, family<H, Root>.behind_virtual>, Root>>{};
  } else {
    return kind_keys<H, Base>::check();
  }
}

}  // namespace lineage::detail
