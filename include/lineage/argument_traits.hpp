// The forms in which a dispatched argument can arrive.
#pragma once

#include <lineage/detail/config.hpp>

namespace lineage {

/// Marks a parameter of a generic's signature as dispatched: the run-time class of its argument helps to choose the
/// method.
///
///   using scaled_size = int(virtual_<shape const&>, int scale);
template <class Argument>
struct virtual_ {};

/// Lets `virtual_` take a pointer or a variant of your own, when you specialize it. docs/reference/arguments.md has the
/// members for smart pointers, pointers that carry a tag, and variants.
///
///   template <> struct lineage::argument_traits<handle> {
///     using object_type = shape const;
///     static shape const* address(handle const& h) { return h.object; }
///   };
template <class Argument>
struct argument_traits {};

template <class T>
struct argument_traits<T&> {
  using object_type = T;

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto address(T& object) noexcept -> T* {
    return LINEAGE_DETAIL_ADDRESS_OF(object);
  }
};

template <class T>
struct argument_traits<T&&> : argument_traits<T&> {};

template <class T>
struct argument_traits<T*> {
  using object_type = T;

  template <class U>
  using rebind = U*;

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto address(T* pointer) noexcept -> T* { return pointer; }

  template <class U>
  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto convert(T* /*pointer*/, U* subobject) noexcept -> U* {
    return subobject;
  }
};

namespace detail {

/// variant_traits.hpp specializes this for classes derived from a variant.
template <class T>
struct inherited_traits {};

}  // namespace detail
}  // namespace lineage
