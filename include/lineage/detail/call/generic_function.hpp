// What lineage::generic returns.
#pragma once

#include <lineage/detail/call/short_path.hpp>

// The compilers show this at the user's line, even when Lineage is a system header.
#define LINEAGE_DETAIL_DEAD_METHOD                                                                            \
  [[deprecated(                                                                                               \
      "lineage: the method_on<...> named here can never run: no class that can arrive has its specializers, " \
      "or unrelated methods always hide it. Correct the hierarchy or its kinds, call next from the methods "  \
      "that hide it, or give the option lineage::allow_dead_methods.")]]

namespace lineage::detail {

template <class Checked, class... Arguments>
concept can_ask = is_void<typename Checked::dispatcher_type> ||
                  requires(Arguments const&... arguments) { Checked::dispatcher_type::entry_for(arguments...); };

template <class H, class Declared, class Options, class Bundle>
using dead_method_in = typename path_of<H, Declared, Options, Bundle>::type::dead_method;

struct generic_access;

template <class H, class Declared, class Options, class Bundle, class Plain = typename plain_signature<Declared>::type>
class generic_function;

/// Its type has no public name; hold it with `auto`.
template <class H, class Declared, class Options, class... Parts, class R, class... Args, bool Noexcept>
class generic_function<H, Declared, Options, bundle<0, Parts...>, R(Args...) noexcept(Noexcept)> {
  using Bundle LINEAGE_DETAIL_NO_DEBUG = bundle<0, Parts...>;

  // A hierarchy named with `using` is checked at its first use. Reporting its mistake here gives the shortest
  // backtrace.
  static_assert(detail::report(blame<H>));

  using plain_function LINEAGE_DETAIL_NO_DEBUG = R (*)(Args...) noexcept(Noexcept);
  using checked = typename path_of<H, Declared, Options, Bundle>::type;
  static_assert(detail::report(blame<typename checked::mistake>));
  static_assert(instantiated<typename checked::new_entries::with_next>::value);

  /// The full path's checks and dispatcher. A generic on the short path instantiates them only for what needs them,
  /// such as `applies_to`.
  using full = checked_generic<H, Declared, Options, Bundle>;

  template <bool Layer, class... Methods>
  using joined = bundle<0, Bundle, bundle<stamp_for(generation_of<Bundle>::value + 1, Layer), Methods...>>;

  template <bool Layer, class... Methods>
  using grown = generic_function<H, Declared, Options, joined<Layer, Methods...>>;

  template <bool Layer, class... Methods>
  using dead_in_grown = dead_method_in<H, Declared, Options, joined<Layer, Methods...>>;

  friend generic_access;

  Bundle methods_;

  // Takes and returns bundles, not whole generics: with a generic, Clang 22 would add dozens of stray notes to an error
  // about it.
  template <bool Layer, class... Methods>
  static constexpr auto join(Bundle older, Methods&... more) -> joined<Layer, Methods...> {
    auto newer = detail::make_bundle<stamp_for(generation_of<Bundle>::value + 1, Layer)>(more...);
    return detail::make_bundle(older, newer);
  }

  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_NO_DEBUG static constexpr auto call_without_state(
      [[maybe_unused]] Args... args) noexcept(Noexcept) -> R {
    if constexpr (!is_void<typename checked::mistake>) {
      unreachable();
    } else {
      static_assert(instantiated<typename checked::entries::with_next>::value);
      return checked::dispatcher_type::template dispatch<typename checked::name>(typename checked::state{}, args...);
    }
  }

 public:
  LINEAGE_DETAIL_NO_DEBUG constexpr explicit generic_function(Bundle&& given) : methods_(std::move(given)) {}

  /// Runs the methods that the arguments' classes select.
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()([[maybe_unused]] Args... args) const
      noexcept(Noexcept) -> R {
    if constexpr (!is_void<typename checked::mistake>) {
      unreachable();
    } else {
      static_assert(instantiated<typename checked::entries::with_next>::value);
      return checked::dispatcher_type::template dispatch<typename checked::name>(checked::state::of(methods_), args...);
    }
  }

  /// A generic whose methods have no state is a plain function.
  // NOLINTNEXTLINE(google-explicit-constructor)
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_NO_DEBUG constexpr operator plain_function() const noexcept
    requires std::is_empty<Bundle>::value
  {
    return &call_without_state;
  }

  /// Whether a call with these dispatched arguments would find a primary method. False for an unknown class.
  template <class... Dispatched>
    requires can_ask<full, Dispatched...>
  [[nodiscard]] LINEAGE_DETAIL_MEMBER_PER_MODE constexpr auto applies_to(
      [[maybe_unused]] Dispatched const&... dispatched) const -> bool {
    using dispatcher_type = typename full::dispatcher_type;
    if constexpr (is_void<dispatcher_type>) {
      return false;
    } else {
      return dispatcher_type::entry_for(dispatched...) < unsigned{dispatcher_type::table::entry_count};
    }
  }

  /// A new generic with more methods. One with the same qualifier and specializers as an old one replaces it.
  template <class... Methods>
    requires all_movable<Methods...> && is_void<dead_in_grown<false, Methods...>>
  [[nodiscard]] constexpr auto with(Methods... more) const& -> grown<false, Methods...> {
    return grown<false, Methods...>(join<false>(methods_, more...));
  }

  template <class... Methods>
    requires all_movable<Methods...> && is_void<dead_in_grown<false, Methods...>>
  [[nodiscard]] constexpr auto with(Methods... more) && -> grown<false, Methods...> {
    return grown<false, Methods...>(join<false>(std::move(methods_), more...));
  }

  template <class... Methods, class Dead = dead_in_grown<false, Methods...>>
    requires all_movable<Methods...> && (!is_void<Dead>)
  LINEAGE_DETAIL_DEAD_METHOD [[nodiscard]] constexpr auto with(Methods... more) const& -> grown<false, Methods...> {
    return grown<false, Methods...>(join<false>(methods_, more...));
  }

  template <class... Methods, class Dead = dead_in_grown<false, Methods...>>
    requires all_movable<Methods...> && (!is_void<Dead>)
  LINEAGE_DETAIL_DEAD_METHOD [[nodiscard]] constexpr auto with(Methods... more) && -> grown<false, Methods...> {
    return grown<false, Methods...>(join<false>(std::move(methods_), more...));
  }

  /// Like `with`, but nothing is replaced: a new method with the same qualifier and specializers as an old method comes
  /// just before it, and can run it through `next`.
  template <class... Methods>
    requires all_movable<Methods...> && is_void<dead_in_grown<true, Methods...>>
  [[nodiscard]] constexpr auto extend(Methods... more) const& -> grown<true, Methods...> {
    return grown<true, Methods...>(join<true>(methods_, more...));
  }

  template <class... Methods>
    requires all_movable<Methods...> && is_void<dead_in_grown<true, Methods...>>
  [[nodiscard]] constexpr auto extend(Methods... more) && -> grown<true, Methods...> {
    return grown<true, Methods...>(join<true>(std::move(methods_), more...));
  }

  template <class... Methods, class Dead = dead_in_grown<true, Methods...>>
    requires all_movable<Methods...> && (!is_void<Dead>)
  LINEAGE_DETAIL_DEAD_METHOD [[nodiscard]] constexpr auto extend(Methods... more) const& -> grown<true, Methods...> {
    return grown<true, Methods...>(join<true>(methods_, more...));
  }

  template <class... Methods, class Dead = dead_in_grown<true, Methods...>>
    requires all_movable<Methods...> && (!is_void<Dead>)
  LINEAGE_DETAIL_DEAD_METHOD [[nodiscard]] constexpr auto extend(Methods... more) && -> grown<true, Methods...> {
    return grown<true, Methods...>(join<true>(std::move(methods_), more...));
  }
};

/// Gives the optional headers access to a generic's dispatcher and state.
struct generic_access {
  template <class Generic>
  static auto dispatcher_of() -> typename Generic::full::dispatcher_type*;

  template <class Generic>
  static constexpr auto state_of(Generic const& generic) noexcept -> typename Generic::full::state {
    return Generic::full::state::of(generic.methods_);
  }
};

template <class Generic>
using dispatcher_of = std::remove_pointer_t<decltype(generic_access::dispatcher_of<Generic>())>;

template <class T>
concept a_generic = requires { typename dispatcher_of<T>; };

}  // namespace lineage::detail
