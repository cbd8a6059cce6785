// A faster dynamic_cast. This header needs only C++17, and no Boost.
#pragma once

// A missing header ends the compilation, where more errors would follow an #error.
#ifndef __cpp_if_constexpr
#include "lineage: fast_cast.hpp needs C++17."
#endif

// First, since compilers print the chain of includes that leads to an error.
#include <lineage/detail/mistake/fast_cast.hpp>
// The rest.
#include <lineage/detail/fast_cast/failure.hpp>
#include <lineage/detail/fast_cast/owner.hpp>
#include <lineage/detail/fast_cast/plan.hpp>
#include <lineage/detail/rtti/cast_cache.hpp>
#include <lineage/detail/rtti/forget_types.hpp>

namespace lineage {

/// Means `dynamic_cast<T>(object)`, and remembers the answer for each dynamic type.
///
///   if (auto const* round = lineage::fast_cast<circle const*>(some_shape)) ...
template <class T, class From>
[[nodiscard]] LINEAGE_DETAIL_PER_BINARY constexpr auto fast_cast(From* object) noexcept ->
    typename detail::cast_form<T>::result {
  using plan = decltype(detail::plan_cast<T, From*>());
  static_assert(detail::report(plan{}));
  if constexpr (LINEAGE_DETAIL_IS_SAME(plan, detail::by_cache*)) {
    if (LINEAGE_DETAIL_IS_CONSTANT_EVALUATED) return dynamic_cast<T>(object);
    LINEAGE_DETAIL_HOST_ONLY(rtti);
    using route = detail::route_between<From const volatile, typename detail::cast_form<T>::object const volatile>;
    // NOLINTNEXTLINE(bugprone-casting-through-void)
    return static_cast<T>(const_cast<void*>(route::cache::cast(object, route::route)));
  } else if constexpr (LINEAGE_DETAIL_IS_SAME(plan, detail::by_built_in_cast*)) {
    return dynamic_cast<T>(object);
  } else {
    return detail::undefined_result<typename detail::cast_form<T>::result>();
  }
}

/// The same for a reference. If the cast fails, it throws `std::bad_cast`.
template <class T, class From>
LINEAGE_DETAIL_PER_MODE constexpr auto fast_cast(From&& object) noexcept(detail::is_cast_upwards<T, From>) ->
    typename detail::cast_form<T>::result_for_object {
  using plan = decltype(detail::plan_cast<T, From&&>());
  static_assert(detail::report(plan{}));
  if constexpr (LINEAGE_DETAIL_IS_SAME(plan, detail::by_cache*)) {
    if (LINEAGE_DETAIL_IS_CONSTANT_EVALUATED) return dynamic_cast<T>(object);
    auto* const found = lineage::fast_cast<typename detail::cast_form<T>::object*>(LINEAGE_DETAIL_ADDRESS_OF(object));
    if (found == nullptr) detail::fail_cast();
    return static_cast<T>(*found);
  } else if constexpr (LINEAGE_DETAIL_IS_SAME(plan, detail::by_built_in_cast*)) {
    return dynamic_cast<T>(object);
  } else {
    return detail::undefined_result<typename detail::cast_form<T>::result_for_object>();
  }
}

/// Casts a smart pointer to one that owns a `T`, or returns an empty one. It takes a `shared_ptr`, or an rvalue
/// `unique_ptr`, which gives up its object only if the cast succeeds.
///
///   std::unique_ptr<circle> round = lineage::fast_pointer_cast<circle>(std::move(owner));
// Whether a shared_ptr is moved from depends on the standard, so files of different standards must not share a copy.
template <class T, class Owner, long Standard = __cplusplus>
[[nodiscard]] LINEAGE_DETAIL_PER_BINARY auto fast_pointer_cast(Owner&& owner) noexcept ->
    typename detail::owners::pointer_cast<T, Owner>::type {
  using cast = detail::owners::pointer_cast<T, Owner>;
  using result = typename cast::type;
  using plan = typename cast::plan;
  static_assert(detail::report(plan{}));
  if constexpr (detail::is_valid_plan<plan>) {
    auto* const found = lineage::fast_cast<std::remove_extent_t<T>*>(owner.get());
    if (found == nullptr) return result();
    if constexpr (cast::shares) {
      return result(static_cast<Owner&&>(owner), found);
    } else {
      static_cast<void>(owner.release());
      return result(found);
    }
  } else {
    return detail::undefined_result<result>();
  }
}

}  // namespace lineage
