// Builtins that compile faster than their standard equivalents, which are the fallbacks.
#pragma once

#include <lineage/detail/compiler/inlining.hpp>

#include <cstddef>
#include <type_traits>

#if LINEAGE_DETAIL_GNU
#define LINEAGE_DETAIL_IS_SAME(...) __is_same(__VA_ARGS__)
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) __is_base_of(Base, Derived)
#define LINEAGE_DETAIL_IS_CLASS_OR_UNION(T) (__is_class(T) || __is_union(T))
#define LINEAGE_DETAIL_IS_ABSTRACT(T) __is_abstract(T)
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) (__is_empty(T) && !__is_aggregate(T))
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (__is_class(T) && !__is_final(T))
#define LINEAGE_DETAIL_IS_STATELESS(...) (__is_empty(__VA_ARGS__) && __is_trivially_constructible(__VA_ARGS__))
#define LINEAGE_DETAIL_ADDRESS_OF(object) __builtin_addressof(object)
#define LINEAGE_DETAIL_IS_CONSTANT_EVALUATED __builtin_is_constant_evaluated()
#else
#include <cstdlib>
#include <memory>
#define LINEAGE_DETAIL_IS_SAME(...) std::is_same_v<__VA_ARGS__>
#define LINEAGE_DETAIL_IS_BASE_OF(Base, Derived) std::is_base_of_v<Base, Derived>
#define LINEAGE_DETAIL_IS_CLASS_OR_UNION(T) (std::is_class_v<T> || std::is_union_v<T>)
#define LINEAGE_DETAIL_IS_ABSTRACT(T) std::is_abstract_v<T>
#define LINEAGE_DETAIL_LOOKS_LIKE_LAMBDA(T) false
#define LINEAGE_DETAIL_CAN_DERIVE_FROM(T) (std::is_class_v<T> && !std::is_final_v<T>)
#define LINEAGE_DETAIL_IS_STATELESS(...) \
  (std::is_empty_v<__VA_ARGS__> && std::is_trivially_default_constructible_v<__VA_ARGS__>)
#define LINEAGE_DETAIL_ADDRESS_OF(object) std::addressof(object)
#ifdef __cpp_lib_is_constant_evaluated
#define LINEAGE_DETAIL_IS_CONSTANT_EVALUATED std::is_constant_evaluated()
#else
#define LINEAGE_DETAIL_IS_CONSTANT_EVALUATED false
#endif
#endif

// Whether a constructor is initializing its object at compile time. It is always false with nvcc: if a constructor
// asks, nvcc hands the host's compiler the object's value in place of the constructor's arguments, and the arguments
// are lost.
#ifdef __NVCC__
#define LINEAGE_DETAIL_IS_CONSTANT_INITIALIZATION false
#else
#define LINEAGE_DETAIL_IS_CONSTANT_INITIALIZATION std::is_constant_evaluated()
#endif

// The text of a function's signature is the only source of class names that needs no RTTI.
#if defined(__GNUC__) || defined(__clang__)
#define LINEAGE_DETAIL_SIGNATURE __PRETTY_FUNCTION__
#elif defined(_MSC_VER)
#define LINEAGE_DETAIL_SIGNATURE __FUNCSIG__
#else
#include <source_location>
#define LINEAGE_DETAIL_SIGNATURE std::source_location::current().function_name()
#endif

namespace lineage::detail {

[[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE inline void unreachable() noexcept {
#if LINEAGE_DETAIL_GNU
  __builtin_unreachable();
#else
  std::abort();
#endif
}

}  // namespace lineage::detail
