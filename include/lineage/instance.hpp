// Objects that know their class.
#pragma once

#include <lineage/detail/source/virtual_bases.hpp>
#include <lineage/tagged.hpp>

namespace lineage {

LINEAGE_DETAIL_QUIET_BEGIN

/// Is a `T` whose `tagged` base holds the tag of `T`. H must be complete where one is constructed.
///
///   lineage::instance<photon> const light({{}, 5});
template <class T>
class LINEAGE_DETAIL_EMPTY_BASES instance : public detail::instance_base<T>,
                                            private detail::instance_bases::lineage_tag_setter<T> {
  static_assert(detail::report(detail::blame<detail::instance_mistake<T>>));

  using lineage_base = detail::instance_base<T>;
  friend detail::instance_bases::lineage_tag_setter<T, true>;

 public:
  /// Constructs the T from `args`. C++ ignores what a base's constructor says about virtual bases; so if T has listed
  /// ones, and can be moved, and there are arguments, a complete T is built first and moved into place.
  template <class... Args>
    requires detail::to_be_forwarded<instance, Args...> && std::is_constructible_v<lineage_base, Args...>
  // NOLINTBEGIN(google-explicit-constructor)
  constexpr explicit(sizeof...(Args) == 1 && !(std::is_convertible_v<Args, lineage_base> && ...))
      instance(Args&&... args) noexcept(std::is_nothrow_constructible_v<lineage_base, Args...> && sizeof...(Args) == 0)
      : instance(typename detail::bases_to_adopt<T, Args...>::type{}, std::forward<Args>(args)...) {}

  /// Accepts a braced T, such as `instance<circle>({{}, 2.0})`.
  constexpr instance(lineage_base&& object)
    requires std::is_move_constructible_v<lineage_base>
      : instance(typename detail::bases_to_adopt<T, T>::type{}, std::move(object)) {}
  // NOLINTEND(google-explicit-constructor)

 private:
  template <class NoBases, class... Args>
    requires std::is_same_v<NoBases, detail::building<>>
  constexpr explicit instance(NoBases /*virtual bases*/, Args&&... args) : lineage_base(std::forward<Args>(args)...) {}

  template <class First, class... Rest, class... Args>
  explicit instance(detail::building<First, Rest...> /*virtual bases*/, Args&&... args)
      : instance(detail::adopting<First, Rest...>{}, T(std::forward<Args>(args)...)) {}

  // Each initializer moves a different part of `whole`.
  template <class... Virtual>
  instance(detail::adopting<Virtual...> /*virtual bases*/, lineage_base&& whole)
      : Virtual(static_cast<Virtual&&>(whole))..., lineage_base(std::move(whole)) {}
};

#ifdef __NVCC__
// nvcc refuses a constexpr constructor in a template that turns out to have a virtual base. A class that may have
// one gets the same constructors without `constexpr`.
template <class T>
  requires std::is_same_v<detail::instance_base<T>, T> && (!detail::surely_has_no_virtual_base<T>)
class instance<T> : public detail::instance_base<T>, private detail::instance_bases::lineage_tag_setter<T> {
  static_assert(detail::report(detail::blame<detail::instance_mistake<T>>));

  friend detail::instance_bases::lineage_tag_setter<T, true>;

 public:
  template <class... Args>
    requires detail::to_be_forwarded<instance, Args...> && std::is_constructible_v<T, Args...>
  explicit(sizeof...(Args) == 1 && !(std::is_convertible_v<Args, T> && ...))
      instance(Args&&... args) noexcept(std::is_nothrow_constructible_v<T, Args...> && sizeof...(Args) == 0)
      : instance(typename detail::bases_to_adopt<T, Args...>::type{}, std::forward<Args>(args)...) {}

  instance(T&& object)
    requires std::is_move_constructible_v<T>
      : instance(typename detail::bases_to_adopt<T, T>::type{}, std::move(object)) {}

 private:
  template <class NoBases, class... Args>
    requires std::is_same_v<NoBases, detail::building<>>
  explicit instance(NoBases /*virtual bases*/, Args&&... args) : T(std::forward<Args>(args)...) {}

  template <class First, class... Rest, class... Args>
  explicit instance(detail::building<First, Rest...> /*virtual bases*/, Args&&... args)
      : instance(detail::adopting<First, Rest...>{}, T(std::forward<Args>(args)...)) {}

  template <class... Virtual>
  instance(detail::adopting<Virtual...> /*virtual bases*/, T&& whole)
      : Virtual(static_cast<Virtual&&>(whole))..., T(std::move(whole)) {}
};
#endif

LINEAGE_DETAIL_QUIET_END

}  // namespace lineage
