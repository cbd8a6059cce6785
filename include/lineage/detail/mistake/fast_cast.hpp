// Mistakes in a fast_cast or a fast_pointer_cast. This file is C++17, so each error names its culprits only as the
// arguments of its type.
#pragma once

#include <lineage/detail/mistake/blame.hpp>

namespace lineage::mistake {

template <class Target>
struct bad_cast_target {
  static_assert(detail::never<Target>,
                "lineage: fast_cast gives a pointer or reference to a class, or a pointer to void; write "
                "fast_cast<T*>(pointer) or fast_cast<T&>(object).");
};

template <class Target, class Operand>
struct bad_cast_operand {
  static_assert(detail::never<Target>,
                "lineage: fast_cast makes a pointer from a plain pointer to a class, an lvalue reference from an "
                "lvalue of a class, and an rvalue reference from any object of a class; for a smart pointer, use "
                "get() or fast_pointer_cast.");
};

template <class To, class From>
struct cast_loses_const {
  static_assert(detail::never<To>, "lineage: this cast would lose const or volatile; add it to the target.");
};

template <class Class>
struct cast_of_incomplete_class {
  static_assert(detail::never<Class>,
                "lineage: a class in this cast is only declared; include its definition before the cast.");
};

template <class From>
struct cast_from_plain_class {
  static_assert(detail::never<From>,
                "lineage: a cast down or sideways starts from a class with no virtual function; give the class a "
                "virtual destructor.");
};

template <class Base, class From>
struct cast_to_unreachable_base {
  static_assert(detail::never<Base>,
                "lineage: this cast goes up to a base that is ambiguous or not public; use static_cast where the base "
                "is accessible, and name the way to it.");
};

template <class To, class From>
struct cast_without_rtti {
  static_assert(detail::never<To>,
                "lineage: a cast down or sideways needs RTTI, which this file is built without; turn it on, or use "
                "lineage::as with kinds or tagged.");
};

template <class Operand>
struct bad_pointer_cast_operand {
  static_assert(detail::never<Operand>,
                "lineage: fast_pointer_cast takes a shared_ptr to a class, or an rvalue unique_ptr that is not const, "
                "with the default deleter; use std::move to hand over a unique_ptr, or fast_cast on a plain pointer to "
                "leave the owner alone.");
};

template <class Target>
struct bad_pointer_cast_target {
  static_assert(detail::never<Target>,
                "lineage: the target of fast_pointer_cast is not a class; it takes the class itself, as in "
                "fast_pointer_cast<circle>(owner).");
};

template <class Target>
struct cast_target_cannot_delete {
  static_assert(detail::never<Target>,
                "lineage: a unique_ptr to this target could not delete the object; give the target a public virtual "
                "destructor, or make it final.");
};

}  // namespace lineage::mistake
