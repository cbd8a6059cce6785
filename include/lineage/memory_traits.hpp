// The argument_traits of std::shared_ptr and std::unique_ptr, without the core. They are all that a match needs.
#pragma once

#include <lineage/argument_traits.hpp>

#include <memory>

namespace lineage {

template <class T>
struct argument_traits<std::shared_ptr<T>> {
  using object_type = T;

  template <class U>
  using rebind = std::shared_ptr<U>;

  static auto address(std::shared_ptr<T> const& pointer) noexcept -> T* { return pointer.get(); }

  template <class U>
  static auto convert(std::shared_ptr<T> const& pointer, U* subobject) noexcept -> rebind<U> {
    return rebind<U>(pointer, subobject);
  }

  template <class U>
  static auto convert(std::shared_ptr<T>&& pointer, U* subobject) noexcept -> rebind<U> {
    return rebind<U>(std::move(pointer), subobject);
  }
};

namespace detail {

/// A unique_ptr that only seems to own its object, for the length of one call.
template <class Pointer>
class borrowed_unique {
 public:
  constexpr explicit borrowed_unique(Pointer pointer) noexcept : pointer_(std::move(pointer)) {}
  borrowed_unique(borrowed_unique const&) = delete;
  auto operator=(borrowed_unique const&) -> borrowed_unique& = delete;
  ~borrowed_unique() { static_cast<void>(pointer_.release()); }  // NOLINT(bugprone-unused-return-value)

  operator Pointer const&() const noexcept { return pointer_; }  // NOLINT(google-explicit-constructor)

 private:
  Pointer pointer_;
};

}  // namespace detail

template <class T, class Deleter>
struct argument_traits<std::unique_ptr<T, Deleter>> {
 private:
  using pointer = std::unique_ptr<T, Deleter>;

  static constexpr bool plain = std::is_same_v<Deleter, std::default_delete<T>>;

  // The new pointer must delete the object as well as the old one would have.
  template <class U>
  static constexpr bool deletes_properly =
      plain ? std::has_virtual_destructor_v<U> || (!std::has_virtual_destructor_v<T> && std::is_base_of_v<T, U>)
            : std::is_base_of_v<T, U> && !std::is_invocable_v<Deleter&, void*>;

 public:
  using object_type = T;

  template <class U>
  using rebind = std::unique_ptr<U, std::conditional_t<plain, std::default_delete<U>, Deleter>>;

  static auto address(pointer const& owner) noexcept -> T* { return owner.get(); }

  template <class U>
    requires deletes_properly<U>
  static auto convert(pointer&& owner, U* subobject) noexcept -> rebind<U> {
    static_cast<void>(owner.release());  // NOLINT(bugprone-unused-return-value): `subobject` is in the same object
    if constexpr (plain) {
      return rebind<U>(subobject);
    } else {
      return rebind<U>(subobject, std::forward<Deleter>(owner.get_deleter()));
    }
  }

  template <class U>
    requires plain || std::is_copy_constructible_v<Deleter>
  static auto lend(pointer const& owner, U* subobject) -> detail::borrowed_unique<rebind<U>> {
    if constexpr (plain) {
      return detail::borrowed_unique(rebind<U>(subobject));
    } else {
      return detail::borrowed_unique(rebind<U>(subobject, owner.get_deleter()));
    }
  }
};

}  // namespace lineage
