// Recognizes smart pointers by their shapes, since <memory> takes many times as long to include as fast_cast.hpp.
#pragma once

#include <lineage/detail/fast_cast/plan.hpp>

namespace lineage::detail::owners {

// Lets the call below parse in C++17. Lookup by argument finds the real ones.
template <class T>
void reinterpret_pointer_cast();

template <class T>
auto operand() noexcept -> T&&;

template <class Owner>
using pointee = std::remove_pointer_t<decltype(owners::operand<Owner>().get())>;

/// A pointer that shares ownership is one whose library can give it any other element type.
template <class T, class Owner>
using shared_with = decltype(reinterpret_pointer_cast<T>(owners::operand<Owner const&>()));

template <class T, class Owner, class = void>
inline constexpr bool is_shared = false;

template <class T, class Owner>
inline constexpr bool
    is_shared<T, Owner,
              decltype(void(shared_with<T, Owner>(owners::operand<Owner const&>(),
                                                  owners::operand<pointee<shared_with<T, Owner>>*>())))> = true;

/// `::type` is the unique_ptr to T, for an Owner that is a unique_ptr to one object with the default deleter.
template <class T, class Owner, class = void>
struct unique_with {
  using type = void;
};

template <class T, template <class...> class Unique, class From, class Deleter>
struct unique_with<T, Unique<From, Deleter>,
                   std::enable_if_t<std::is_same_v<Unique<From>, Unique<From, Deleter>> &&
                                    std::is_same_v<decltype(owners::operand<Unique<From>>().release()), From*>>> {
  using type = Unique<T>;
};

template <class T, class = void>
inline constexpr bool can_delete = false;

template <class T>
inline constexpr bool can_delete<T, decltype(delete owners::operand<T*>())> = true;

/// Whether deleting a T surely deletes the whole object, or is what the old owner would have done.
template <class T, class From>
constexpr auto deletes_whole_object() -> bool {
  if constexpr (std::is_same_v<T const volatile, From const volatile>) {
    return true;
  } else if constexpr (std::has_virtual_destructor_v<T> || std::is_final_v<T>) {
    return can_delete<T>;
  } else {
    return false;
  }
}

/// Stands in for the result of a cast that has been reported as a mistake, so that no error follows.
template <class T>
struct refused {
  using object =
      std::conditional_t<std::is_class_v<typename cast_form<T>::object>, typename cast_form<T>::object, unrelated>;

  template <class Owner>
  operator Owner() const;  // NOLINT(google-explicit-constructor)
  explicit operator bool() const;
  auto operator->() const -> object*;
  auto operator*() const -> object&;
  [[nodiscard]] auto get() const -> object*;
};

/// How fast_pointer_cast<T> treats an `Operand`, which is a reference if the argument is an lvalue.
template <class T, class Operand>
struct pointer_cast {
  using owner = std::remove_cv_t<std::remove_reference_t<Operand>>;

  static constexpr bool is_target = LINEAGE_DETAIL_IS_CLASS_OR_UNION(std::remove_extent_t<T>) || std::is_void_v<T>;
  using target = std::conditional_t<is_target, T, unrelated>;
  using unique = typename unique_with<target, Operand>::type;

  static constexpr bool shares = is_shared<target, owner>;

  static constexpr auto make_plan() {
    if constexpr (!is_target) {
      return blame<mistake::bad_pointer_cast_target<T>>;
    } else if constexpr (!shares && std::is_void_v<unique>) {
      return blame<mistake::bad_pointer_cast_operand<Operand>>;
    } else if constexpr (!LINEAGE_DETAIL_IS_CLASS_OR_UNION(pointee<owner>)) {
      return blame<mistake::bad_pointer_cast_operand<Operand>>;
    } else {
      using inner = decltype(detail::plan_cast<std::remove_extent_t<T>*, pointee<owner>*>());
      if constexpr (shares || !is_valid_plan<inner>) {
        return inner{};
      } else {
        return std::conditional_t<owners::deletes_whole_object<T, pointee<owner>>(), inner,
                                  mistake::cast_target_cannot_delete<T>*>{};
      }
    }
  }

  using plan = decltype(make_plan());

  /// A pointer to the result's type.
  static constexpr auto result() {
    if constexpr (!is_valid_plan<plan>) {
      return blame<refused<T>>;
    } else if constexpr (shares) {
      return blame<shared_with<T, owner>>;
    } else {
      return blame<unique>;
    }
  }

  using type = std::remove_pointer_t<decltype(result())>;
};

}  // namespace lineage::detail::owners
