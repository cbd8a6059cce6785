// Joins a form of argument, as argument_traits describes it, to its domain.
#pragma once

#include <lineage/argument_traits.hpp>
#include <lineage/detail/source/domain.hpp>
#include <lineage/detail/source/narrow.hpp>

namespace lineage::detail {

template <class Traits>
concept points_to_object = requires { typename Traits::object_type; };

template <class Traits>
concept carries_class = requires { typename Traits::hierarchy_type; };

template <class Traits>
concept has_alternatives = requires { typename Traits::alternatives; };

template <class Traits>
concept known_form = points_to_object<Traits> || carries_class<Traits> || has_alternatives<Traits>;

/// Pointers, tags and sums have traits of their own, however they are passed. Anything else is passed by reference.
template <class Argument>
using traits_for = if_<known_form<argument_traits<std::remove_cvref_t<Argument>>>,
                       argument_traits<std::remove_cvref_t<Argument>>, argument_traits<Argument>>;

/// With `Lenient`, the static type may be a subclass that the hierarchy does not list.
template <class H, class Argument, bool Lenient>
constexpr auto find_domain() {
  using traits = traits_for<Argument>;
  if constexpr (!sound_hierarchy<H>) {
    return domain_or<void, hierarchy_mistake<H>>{};
  } else if constexpr (has_alternatives<traits>) {
    return find_sum_domain<H, std::remove_cvref_t<Argument>, traits>();
  } else if constexpr (carries_class<traits>) {
    if constexpr (!std::is_same_v<typename traits::hierarchy_type, H>) {
      return domain_or<void, mistake::tag_of_other_hierarchy<std::remove_cvref_t<Argument>>>{};
    } else if constexpr (points_to_object<traits>) {
      return find_carried_domain<H, std::remove_cv_t<typename traits::object_type>>();
    } else {
      return domain_or<tag_domain<H>, void>{};
    }
  } else if constexpr (!points_to_object<traits>) {
    return domain_or<void, mistake::unknown_argument_form<Argument>>{};
  } else if constexpr (Lenient) {
    return find_object_domain<H, listed_class_t<H, typename traits::object_type>>();
  } else {
    return find_object_domain<H, std::remove_cv_t<typename traits::object_type>>();
  }
}

template <class H, class Argument, bool Lenient = false>
using form_mistake = typename decltype(find_domain<H, Argument, Lenient>())::mistake;

/// Only for an argument with no form_mistake.
template <class H, class Argument, bool Lenient = false>
struct form {
  using traits = traits_for<Argument>;
  using domain = typename decltype(find_domain<H, Argument, Lenient>())::domain;

  /// `Value` is the argument's type, or that type made const.
  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto locate(Value& argument) {
    if constexpr (has_alternatives<traits>) {
      return located<Value>{LINEAGE_DETAIL_ADDRESS_OF(argument), static_cast<unsigned>(traits::index(argument)), 0};
    } else if constexpr (!points_to_object<traits>) {
      return located<void const>{nullptr, static_cast<unsigned>(traits::class_index(argument)), 0};
    } else if constexpr (carries_class<traits>) {
      return locate_carried(argument);
    } else {
      using object = const_like<typename traits::object_type, typename domain::root>;
      object* const address = traits::address(argument);
      if constexpr (!std::is_same_v<traits, argument_traits<Argument>> || !std::is_reference_v<Argument>) {
        if (address == nullptr) return located<object>{nullptr, no_key, 0};
      }
      place const found = domain::source::locate(*address);
      return located<object>{address, found.key, found.offset};
    }
  }

 private:
  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto locate_carried(Value& argument) {
    using object = typename traits::object_type;
    auto const key = static_cast<unsigned>(traits::class_index(argument));
    if constexpr (!domain::embodied) {
      return located<const_like<object, void>>{traits::exact_address(argument), key, 0};
    } else if constexpr (needs_offset<H, typename domain::root>) {
      object* const address = traits::address(argument);
      return located<object>{address, key, bytes_between(address, traits::exact_address(argument))};
    } else {
      return located<object>{traits::address(argument), key, 0};
    }
  }
};

/// Raises unknown_class unless the key names a class of the domain.
template <class Domain, class Object>
LINEAGE_DETAIL_INLINE constexpr auto known(located<Object> found) -> located<Object> {
  if (!window<Domain>::admits(found.key)) [[unlikely]] {
    raise_unknown<Domain>(found.object);
  }
  return found;
}

}  // namespace lineage::detail
