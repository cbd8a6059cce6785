// Joins a form of argument, as argument_traits describes it, to its domain.
#pragma once

#include <lineage/argument_traits.hpp>
#include <lineage/detail/argument/narrow.hpp>
#include <lineage/detail/source/domain.hpp>

namespace lineage::detail {

template <class Traits>
concept points_to_object = requires { typename Traits::object_type; };

template <class Traits>
concept carries_class = requires { typename Traits::hierarchy_type; };

template <class Traits>
concept has_alternatives = requires { typename Traits::alternatives; };

template <class Traits>
concept known_form = points_to_object<Traits> || carries_class<Traits> || has_alternatives<Traits>;

template <class H, class T>
concept has_own_class = listed_in<H, listed_class_t<H, T>> && has_source<H, listed_class_t<H, T>>;

template <class H, class Value>
concept inherits_form = known_form<inherited_traits<Value>> && !has_own_class<H, Value>;

/// Pointers, tags and sums have traits of their own, however they are passed. Anything else is passed by reference.
template <class H, class Argument, class Value = std::remove_cvref_t<Argument>>
using traits_for = if_<known_form<argument_traits<Value>>, argument_traits<Value>,
                       if_<inherits_form<H, Value>, inherited_traits<Value>, argument_traits<Argument>>>;

/// The traits of the sum type that an argument is, or points to. For any other argument, `type` is traits that have no
/// `alternatives`.
template <class H, class Argument, class Traits = traits_for<H, Argument>>
struct sum_traits : std::type_identity<Traits> {};

template <class H, class Argument, points_to_object Traits>
  requires(!carries_class<Traits> && !listed_in<H, std::remove_cv_t<typename Traits::object_type>>)
struct sum_traits<H, Argument, Traits> : std::type_identity<traits_for<H, typename Traits::object_type&>> {};

/// The mistake for a type that looks like a pointer, variant or wrapper, and so is surely not meant as a class of the
/// hierarchy; or void. Such types are recognized without including their headers.
template <class T>
constexpr auto check_lookalike() {
  if constexpr (known_form<argument_traits<T>> || known_form<inherited_traits<T>>) {
    return verdict<mistake::unknown_argument_form<T*>>{};
  } else if constexpr (requires(T& sum) { sum.valueless_by_exception(); }) {
    return verdict<mistake::missing_variant_header<T>>{};
  } else if constexpr (requires(T& pointer) {
                         typename T::element_type;
                         *pointer.get();
                       }) {
    return verdict<mistake::missing_memory_header<T>>{};
  } else if constexpr (requires(T& wrapper) {
                         wrapper.has_value();
                         wrapper.reset();
                       }) {
    return verdict<mistake::wrapper_is_not_a_form<T>>{};
  } else {
    return no_mistake{};
  }
}

template <class T>
using lookalike_mistake = typename decltype(check_lookalike<T>())::type;

template <class H, class Argument, class Traits>
constexpr auto find_carried_domain() {
  using numbering = typename Traits::hierarchy_type;
  if constexpr (!includes_hierarchy<H, numbering>) {
    return domain_or<void, mistake::tag_of_other_hierarchy<std::remove_cvref_t<Argument>>>{};
  } else if constexpr (points_to_object<Traits>) {
    using root = std::remove_cv_t<typename Traits::object_type>;
    return domain_or<carried_domain<H, root, numbering>, root_mistake<H, root>>{};
  } else {
    return domain_or<tag_domain<H, numbering>, void>{};
  }
}

/// With `Lenient`, the static type may be a subclass that the hierarchy does not list.
template <class H, class Argument, bool Lenient>
constexpr auto find_domain() {
  using traits = traits_for<H, Argument>;
  if constexpr (!sound_hierarchy<H>) {
    return domain_or<void, hierarchy_mistake<H>>{};
  } else if constexpr (has_alternatives<typename sum_traits<H, Argument>::type>) {
    return find_sum_domain<H, typename sum_traits<H, Argument>::type>();
  } else if constexpr (carries_class<traits>) {
    return find_carried_domain<H, Argument, traits>();
  } else if constexpr (!points_to_object<traits>) {
    return domain_or<void, first_non_void<lookalike_mistake<std::remove_cv_t<Argument>>,
                                          mistake::unknown_argument_form<Argument>>>{};
  } else {
    using object = std::remove_cv_t<typename traits::object_type>;
    using root = typename if_<Lenient, listed_class<H, object>, std::type_identity<object>>::type;
    if constexpr (listed_in<H, root>) {
      return find_object_domain<H, root>();
    } else {
      return domain_or<void, first_non_void<lookalike_mistake<root>, mistake::class_not_in_hierarchy<root>>>{};
    }
  }
}

template <class H, class Argument, bool Lenient = false>
using form_mistake = typename decltype(find_domain<H, Argument, Lenient>())::mistake;

/// The static type that a domain's objects have when they arrive. The domain of a sum type has no root, so there it is
/// the sum type itself.
template <class Domain, class Sum>
struct root_of : std::type_identity<Sum> {};

template <class Domain, class Sum>
  requires requires { typename Domain::root; }
struct root_of<Domain, Sum> : std::type_identity<typename Domain::root> {};

/// How to get from an argument that has no form_mistake to its object and key:
///   form<H, unique_ptr<shape> const&>::locate(p)  ->  located<shape>{p.get(), the key of its class}
template <class H, class Argument, bool Lenient = false>
struct form {
  using argument = Argument;
  using value = std::remove_cvref_t<Argument>;
  using traits = traits_for<H, Argument>;
  using domain = typename decltype(find_domain<H, Argument, Lenient>())::domain;

  /// Whether the argument is a plain reference to the object.
  static constexpr bool by_reference =
      std::is_reference_v<Argument> && std::is_same_v<traits, argument_traits<Argument>>;
  static constexpr bool is_pointer = points_to_object<traits> && !by_reference;
  static constexpr bool is_smart_pointer = is_pointer && !std::is_pointer_v<value>;
  /// Whether the argument is a sum type, or points to one.
  static constexpr bool has_sum = has_alternatives<typename sum_traits<H, Argument>::type>;
  /// Whether the argument is a pointer that a method can point at another object.
  static constexpr bool is_replaceable = is_pointer && std::is_same_v<Argument, value&>;
  static constexpr bool has_objects = points_to_object<traits> || has_alternatives<traits>;

  /// `Value` is the argument's type, or that type made const.
  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto locate(Value& given) {
    if constexpr (has_alternatives<traits>) {
      return located<Value>{LINEAGE_DETAIL_ADDRESS_OF(given), static_cast<unsigned>(traits::index(given)), 0};
    } else if constexpr (!points_to_object<traits>) {
      return located<void const>{nullptr, static_cast<unsigned>(traits::class_index(given)), 0};
    } else if constexpr (carries_class<traits>) {
      return locate_carried(given);
    } else {
      using pointee = std::remove_pointer_t<decltype(address_of(given))>;
      using object = const_like<pointee, typename root_of<domain, std::remove_const_t<pointee>>::type>;
      object* const address = address_of(given);
      if constexpr (is_pointer) {
        if (address == nullptr) return located<object>{nullptr, no_key, 0};
      }
      place const found = domain::source::locate(*address);
      return located<object>{detail::hide_size(address), found.key, found.offset};
    }
  }

  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto address_of(Value& given) {
    if constexpr (by_reference) {
      return LINEAGE_DETAIL_ADDRESS_OF(given);
    } else {
      return traits::address(given);
    }
  }

 private:
  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto locate_carried(Value& given) {
    using object = typename traits::object_type;
    unsigned const key = static_cast<unsigned>(traits::class_index(given));
    if constexpr (!domain::root_is_base) {
      return located<const_like<object, void>>{traits::exact_address(given), key, 0};
    } else if constexpr (needs_offset<H, typename domain::root>) {
      object* const address = traits::address(given);
      return located<object>{address, key, static_cast<int>(bytes_between(address, traits::exact_address(given)))};
    } else {
      return located<object>{traits::address(given), key, 0};
    }
  }
};

/// Raises unknown_class unless the key names a class of the domain.
template <class Domain, class Object>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE constexpr auto known(located<Object> found) -> located<Object> {
  if (!key_range<Domain>::admits(found.key)) [[unlikely]] {
    LINEAGE_DETAIL_RAISE(raise_unknown<Domain>(found.object));
  }
  return found;
}

}  // namespace lineage::detail
