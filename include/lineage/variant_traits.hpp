// The argument_traits of std::variant, without the core. They are all that a match needs.
#pragma once

#include <lineage/argument_traits.hpp>
#include <lineage/detail/meta/list.hpp>

#include <variant>

namespace lineage {

template <class... Ts>
struct argument_traits<std::variant<Ts...>> {
  using alternatives = boost::mp11::mp_list<Ts...>;

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto index(std::variant<Ts...> const& sum) noexcept -> std::size_t {
    return sum.index();
  }

  /// The variant must hold that alternative.
  template <std::size_t Index, class Variant>
  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto get(Variant& sum) noexcept
      -> std::variant_alternative_t<Index, Variant>* {
    // g++ 12 cannot evaluate get_if on a temporary. Clang will not inline std::get into the cases of a large switch.
    if constexpr (!LINEAGE_DETAIL_ON_DEVICE) {
      if (std::is_constant_evaluated()) return LINEAGE_DETAIL_ADDRESS_OF(std::get<Index>(sum));
    }
    auto* const alternative = std::get_if<Index>(LINEAGE_DETAIL_ADDRESS_OF(sum));
    if (alternative == nullptr) detail::unreachable();
    return alternative;
  }
};

namespace detail {

template <class... Ts>
auto variant_base_of(std::variant<Ts...> const*) -> std::variant<Ts...>*;

/// A class derived from a variant is an argument as the variant is, unless it has a class of its own.
template <class T>
  requires requires(T* derived) { detail::variant_base_of(derived); }
struct inherited_traits<T> {
  using lineage_sum = std::remove_pointer_t<decltype(detail::variant_base_of(static_cast<T*>(nullptr)))>;
  using alternatives = typename argument_traits<lineage_sum>::alternatives;

  LINEAGE_DETAIL_INLINE static constexpr auto index(lineage_sum const& sum) noexcept -> std::size_t {
    return sum.index();
  }

  template <std::size_t Index, class Derived>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Derived& sum) noexcept -> auto* {
    return argument_traits<lineage_sum>::template get<Index, const_like<Derived, lineage_sum>>(sum);
  }
};

}  // namespace detail
}  // namespace lineage
