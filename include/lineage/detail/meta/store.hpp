// A minimal tuple, since the core must cost no more to include than about <string>.
#pragma once

#include <lineage/detail/config.hpp>
#include <lineage/detail/meta/list.hpp>

namespace lineage::detail {

template <int Position, class T>
struct cell {
  T value;
};

template <class... Cells>
struct LINEAGE_DETAIL_EMPTY_BASES store : Cells... {};

template <class Skipped>
struct argument_after;

struct ignored_pointer {
  template <class T>
  LINEAGE_DETAIL_INLINE constexpr ignored_pointer(T* /*pointer*/) noexcept {}  // NOLINT(google-explicit-constructor)
};

template <int Each>
using skipped_argument = if_<(Each >= 0), ignored_pointer, void>;

template <int... Is>
struct argument_after<ints<Is...>> {
  template <class T, class... Rest>
  LINEAGE_DETAIL_INLINE static constexpr auto take(skipped_argument<Is>..., T* wanted, Rest*...) noexcept -> T* {
    return wanted;
  }
};

/// The object at a position in a pack.
template <int Position, class... Ts>
LINEAGE_DETAIL_INLINE constexpr auto nth(Ts&... objects) noexcept -> type_at<mp_list<Ts...>, Position>& {
  return *argument_after<indices<Position>>::take(LINEAGE_DETAIL_ADDRESS_OF(objects)...);
}

}  // namespace lineage::detail
