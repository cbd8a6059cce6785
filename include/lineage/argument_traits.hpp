// The forms in which a dispatched argument can arrive.
#pragma once

#include <lineage/detail/config.hpp>

namespace lineage {

/// Marks a parameter of a generic's signature as dispatched.
template <class Argument>
struct virtual_ {};

/// Specialize this, for the type without const or reference, to dispatch on a pointer of your own. It needs
///
///   using object_type = T;                        // what it points to, with its const
///   static T* address(Pointer const&);            // null if there is no object
///
/// and, if methods may take the pointer itself at a subclass U,
///
///   template <class U> using rebind = pointer<U>;
///   template <class U> static rebind<U> convert(Pointer const&, U* subobject);  // and, or only, for Pointer&&
///
/// docs/reference.md has the rest: move-only pointers, pointers that carry a tag, and sum types.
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

}  // namespace lineage
