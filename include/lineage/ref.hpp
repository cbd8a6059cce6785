// A pointer that carries the class of its object.
#pragma once

#include <lineage/detail/argument/check_ref.hpp>
#include <lineage/tag.hpp>

namespace lineage {

/// Is a non-owning pointer to `T` that carries the tag of its object. H and T may be incomplete where it is declared
/// and copied.
///
///   lineage::ref<shapes, shape const> const handle = crate;
template <class H, class T>
class ref {
 public:
  /// An empty ref.
  constexpr ref() noexcept {}                // NOLINT(modernize-use-equals-default): a const ref needs no initializer
  constexpr ref(std::nullptr_t) noexcept {}  // NOLINT(google-explicit-constructor)

  /// Looks up the class of the object, or raises `unknown_class`. If U has no source of tags, the class is U itself.
  template <class U>
    requires detail::refers_as<H, U, T>
  LINEAGE_DETAIL_MEMBER_PER_MODE constexpr ref(U& object) {  // NOLINT(google-explicit-constructor)
    using listed = detail::listed_class_t<H, U>;
    using mistake = typename decltype(detail::check_referent<H, T, listed>())::type;
    static_assert(detail::report(detail::blame<mistake>));
    if constexpr (detail::is_void<mistake>) refer_to<listed>(object);
  }

  /// The same, or empty for a null pointer.
  template <class U>
    requires detail::refers_as<H, U, T>
  LINEAGE_DETAIL_MEMBER_PER_MODE constexpr ref(U* pointer) {  // NOLINT(google-explicit-constructor)
    if (pointer != nullptr) *this = ref(*pointer);
  }

  /// A temporary would be gone before the ref is used.
  template <class U>
    requires detail::refers_as<H, U const, T>
  ref(U const&&) = delete;

  /// Converts towards superclasses, and keeps the tag.
  template <class U>
    requires(!std::is_same_v<U, T> && detail::refers_as<H, U, T>)
  constexpr ref(ref<H, U> other) noexcept {  // NOLINT(google-explicit-constructor)
    using mistake = detail::first_non_void<detail::ref_mistake<H, T>, detail::ref_mistake<H, U>>;
    static_assert(detail::report(detail::blame<mistake>));
    if constexpr (detail::is_void<mistake>) {
      if (other) adopt(other);
    }
  }

  constexpr explicit operator bool() const noexcept { return key_ != detail::no_key; }

  /// Null if empty.
  [[nodiscard]] constexpr auto get() const noexcept -> T* {
    static_assert(
        detail::report(detail::blame<typename decltype(detail::check_dereference<H, std::remove_cv_t<T>>())::type>));
    return object_;
  }

  /// These three raise `unknown_class` if the ref is empty.
  LINEAGE_DETAIL_PER_MODE constexpr auto operator->() const -> T* { return checked().get(); }
  LINEAGE_DETAIL_PER_MODE constexpr auto operator*() const -> T& { return *checked().get(); }
  [[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto tag() const -> lineage::tag<H> {
    return detail::tag_maker::make<H>(checked().key_);
  }

  /// Whether both refer to the same object, or both are empty.
  friend constexpr auto operator==(ref const& a, ref const& b) noexcept -> bool {
    return a.key_ == b.key_ && (!a || a.same_address(b));
  }

 private:
  template <class>
  friend struct argument_traits;

  using untyped = detail::const_like<T, void>;

  union {
    T* object_ = nullptr;
    untyped* exact_;  // when T is a superclass in the hierarchy only
  };
  unsigned key_ = detail::no_key;
  int offset_ = 0;

  [[nodiscard]] LINEAGE_DETAIL_PER_MODE constexpr auto checked() const -> ref const& {
    if (!*this) LINEAGE_DETAIL_RAISE(detail::raise_unknown<detail::ref_domain<H, T>>(nullptr));
    return *this;
  }

  [[nodiscard]] constexpr auto same_address(ref const& other) const noexcept -> bool {
    return detail::ref_domain<H, T>::root_is_base ? object_ == other.object_ : exact_ == other.exact_;
  }

  template <class From, class Object>
  LINEAGE_DETAIL_INLINE constexpr void point_at(detail::located<Object> found) noexcept {
    using domain = detail::ref_domain<H, T>;
    auto const moved = detail::relocate<From, domain, detail::if_<domain::root_is_base, T, untyped>>(found);
    if constexpr (domain::root_is_base) {
      object_ = moved.object;
    } else {
      exact_ = moved.object;
    }
    key_ = moved.key;
    offset_ = moved.offset;
  }

  template <class U>
  LINEAGE_DETAIL_INLINE constexpr void adopt(ref<H, U> const& other) noexcept {
    using form = detail::form<H, ref<H, U>>;
    point_at<typename form::domain>(form::locate(other));
  }

  template <class Listed>
  LINEAGE_DETAIL_MEMBER_PER_MODE constexpr void refer_to(detail::const_like<T, Listed>& object) {
    if constexpr (detail::has_source<H, Listed>) {
      using form = detail::form<H, decltype(object)>;
      point_at<typename form::domain>(detail::known<typename form::domain>(form::locate(object)));
    } else {
      using from = detail::carried_domain<H, Listed>;
      using seen = detail::if_<from::root_is_base, detail::const_like<T, Listed>, untyped>;
      auto* const address = detail::hide_size(LINEAGE_DETAIL_ADDRESS_OF(object));
      point_at<from>(detail::located<seen>{address, unsigned{detail::class_id<H, Listed>}, 0});
    }
  }
};

template <class H, class T>
struct argument_traits<ref<H, T>> {
  using hierarchy_type = H;
  using object_type = T;

  template <class U>
  using rebind = ref<H, U>;

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto class_index(ref<H, T> const& argument) noexcept -> std::size_t {
    return argument.key_;
  }

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto address(ref<H, T> const& argument) noexcept -> T* {
    return argument.object_;
  }

  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto exact_address(ref<H, T> const& argument) noexcept
      -> detail::const_like<T, void>* {
    if constexpr (detail::ref_domain<H, T>::root_is_base) {
      detail::const_like<T, void>* const start = argument.object_;
      return static_cast<detail::const_like<T, char>*>(start) + argument.offset_;
    } else {
      return argument ? argument.exact_ : nullptr;
    }
  }

  template <class U>
  LINEAGE_DETAIL_INLINE_IN_USER static constexpr auto convert(ref<H, T> const& argument) noexcept -> ref<H, U> {
    ref<H, U> converted;
    converted.adopt(argument);
    return converted;
  }
};

}  // namespace lineage
