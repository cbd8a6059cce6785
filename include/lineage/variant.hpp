// std::variant as a dispatched argument.
#pragma once

#include <lineage/lineage.hpp>

#include <variant>

namespace lineage {

template <class... Ts>
struct argument_traits<std::variant<Ts...>> {
  using alternatives = boost::mp11::mp_list<Ts...>;

  LINEAGE_DETAIL_INLINE static constexpr auto index(std::variant<Ts...> const& sum) noexcept -> std::size_t {
    return sum.index();
  }

  /// The variant must hold that alternative.
  template <std::size_t Index, class Variant>
  LINEAGE_DETAIL_INLINE static constexpr auto get(Variant& sum) noexcept
      -> std::variant_alternative_t<Index, Variant>* {
    if (sum.index() != Index) detail::unreachable();
    return LINEAGE_DETAIL_ADDRESS_OF(std::get<Index>(sum));
  }
};

}  // namespace lineage
