// Checks a fast_cast as the compiler checks a dynamic_cast, and chooses between the cache and the built-in cast. A file
// may have hundreds of casts, so this instantiates few templates for each.
#pragma once

#include <lineage/detail/compiler/builtins.hpp>
#include <lineage/detail/mistake/fast_cast.hpp>

namespace lineage::detail {

/// A plan is a pointer to one of these two, or to a mistake.
struct by_cache {};
struct by_built_in_cast {};

template <class Plan>
inline constexpr bool is_valid_plan = std::is_same_v<Plan, by_cache*> || std::is_same_v<Plan, by_built_in_cast*>;

enum class indirection { without, pointer, lvalue, rvalue };

/// Takes apart the target or the operand of a cast. The two results are what fast_cast<T> returns for a pointer and
/// for an object. A class is a mistake, and gives the pointer or reference that was likely meant, so no error follows.
template <class T>
struct cast_form {
  using object = T;
  using result = std::conditional_t<std::is_class_v<T>, T*, T>;
  using result_for_object = std::conditional_t<std::is_class_v<T>, std::add_lvalue_reference_t<T>, T>;
  static constexpr indirection how = indirection::without;
};

template <class T>
struct cast_form<T*> {
  using object = T;
  using result = T*;
  using result_for_object = T*;
  static constexpr indirection how = indirection::pointer;
};

template <class T>
struct cast_form<T&> {
  using object = T;
  using result = T&;
  using result_for_object = T&;
  static constexpr indirection how = indirection::lvalue;
};

template <class T>
struct cast_form<T&&> {
  using object = T;
  using result = T&&;
  using result_for_object = T&&;
  static constexpr indirection how = indirection::rvalue;
};

template <class T>
struct cast_form<T* const> : cast_form<T*> {};
template <class T>
struct cast_form<T* volatile> : cast_form<T*> {};
template <class T>
struct cast_form<T* const volatile> : cast_form<T*> {};

constexpr auto qualifiers_of(void* /*object*/) noexcept -> int { return 0; }
constexpr auto qualifiers_of(void const* /*object*/) noexcept -> int { return 1; }
constexpr auto qualifiers_of(void volatile* /*object*/) noexcept -> int { return 2; }
constexpr auto qualifiers_of(void const volatile* /*object*/) noexcept -> int { return 3; }

template <class T, class = void>
inline constexpr bool has_definition = false;

template <class T>
inline constexpr bool has_definition<T, decltype(void(sizeof(T)))> = true;

template <class From, class To>
inline constexpr bool pointer_converts = std::is_convertible_v<From*, To*>;

/// Whether a cast of an object cannot fail.
template <class T, class From>
inline constexpr bool is_cast_upwards = pointer_converts<std::remove_reference_t<From>, typename cast_form<T>::object>;

/// The plan for fast_cast<T> of an `Operand`, which is a pointer or a reference.
template <class T, class Operand>
constexpr auto plan_cast() {
  using to = typename cast_form<T>::object;
  using from = typename cast_form<Operand>::object;
  constexpr indirection wanted = cast_form<T>::how;
  constexpr indirection given = cast_form<Operand>::how;
  constexpr bool is_to_void =
      wanted == indirection::pointer && LINEAGE_DETAIL_IS_SAME(to const volatile, void const volatile);
  if constexpr (wanted == indirection::without || !(is_to_void || LINEAGE_DETAIL_IS_CLASS_OR_UNION(to))) {
    return blame<mistake::bad_cast_target<T>>;
  } else if constexpr (!LINEAGE_DETAIL_IS_CLASS_OR_UNION(from) ||
                       (wanted != given && (wanted != indirection::rvalue || given != indirection::lvalue))) {
    return blame<mistake::bad_cast_operand<T, Operand>>;
  } else if constexpr (!has_definition<from>) {
    return blame<mistake::cast_of_incomplete_class<from>>;
  } else if constexpr (!is_to_void && !has_definition<to>) {
    return blame<mistake::cast_of_incomplete_class<to>>;
  } else if constexpr ((detail::qualifiers_of(static_cast<from*>(nullptr)) &
                        ~detail::qualifiers_of(static_cast<to*>(nullptr))) != 0) {
    return blame<mistake::cast_loses_const<to, from>>;
  } else if constexpr (LINEAGE_DETAIL_IS_BASE_OF(to, from) ||
                       LINEAGE_DETAIL_IS_SAME(to const volatile, from const volatile)) {
    return blame<
        std::conditional_t<pointer_converts<from, to>, by_built_in_cast, mistake::cast_to_unreachable_base<to, from>>>;
  } else if constexpr (!std::is_polymorphic_v<from>) {
    return blame<mistake::cast_from_plain_class<from>>;
  } else if constexpr (!is_to_void && LINEAGE_DETAIL_RTTI == 0) {
    return blame<mistake::cast_without_rtti<to, from>>;
  } else if constexpr (is_to_void || LINEAGE_DETAIL_VTABLE_KEY == 0) {
    return blame<by_built_in_cast>;
#if LINEAGE_DETAIL_EXACT_DYNAMIC_CAST
  } else if constexpr (__is_final(to)) {
    // A cast down to a final class is one comparison of vtables, which no cache can beat.
    return blame<std::conditional_t<pointer_converts<to, from const volatile>, by_built_in_cast, by_cache>>;
#endif
  } else {
    return blame<by_cache>;
  }
}

/// Gives a cast that has been reported as a mistake something to return. It is never defined.
template <class T>
auto undefined_result() noexcept -> T;

}  // namespace lineage::detail
