// Tells whether a copy of an rvalue argument would be the whole object, since a `T&&` may refer to a subclass of T.
#pragma once

#include <lineage/detail/source/domain.hpp>
#include <lineage/detail/source/tag_setter.hpp>

namespace lineage::detail {

template <class T>
void takes_instance(instance<T> const* object);

/// A tagged class has its tag only as part of an instance.
template <class T>
concept part_of_instance = has_tagged_base<T> && !requires(T* object) { detail::takes_instance(object); };

/// Whether a `T&&` may be part of an object that tells its class by a kind or by casts. A copy would go on claiming
/// that class.
template <class H, class Argument, class T = std::remove_reference_t<Argument>>
concept base_with_source =
    std::is_rvalue_reference_v<Argument> && listed_in<H, T> && model<H>::graph::value.has_subclass[class_id<H, T>] &&
    (!is_void<kinds_root<H, T>> || !is_void<casts_root<H, T>>);

/// False if the object is more than a T, or may be and would show it. A plain class shows nothing, and passes as whole.
template <bool BaseWithSource, class T>
LINEAGE_DETAIL_PER_MODE constexpr auto copy_is_whole([[maybe_unused]] T const& object) noexcept -> bool {
  if constexpr (has_rtti<T> && !std::is_final_v<T> && !LINEAGE_DETAIL_ON_DEVICE) {
#if LINEAGE_DETAIL_RTTI
    // Before C++23, a constant evaluation can compare only the addresses.
    return std::is_constant_evaluated() ? &typeid(object) == &typeid(T) : same_type(typeid(object), typeid(T));
#endif
  } else {
    return std::is_final_v<T> || !(std::is_polymorphic_v<T> || BaseWithSource || part_of_instance<T>);
  }
}

}  // namespace lineage::detail
