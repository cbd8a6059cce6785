// Generic functions.
#pragma once

#include <lineage/detail/dispatch/check_generic.hpp>
#include <lineage/methods.hpp>
#include <lineage/options.hpp>

namespace lineage {

namespace detail {

/// The signature that a generic is given when its own is no function type.
template <class Signature>
struct call_type : std::type_identity<void(anything)> {};

template <class R, class... Ps, bool Noexcept>
struct call_type<R(Ps...) noexcept(Noexcept)> : std::type_identity<R(unmarked<Ps>...) noexcept(Noexcept)> {};

template <class Bundle>
struct aged;

template <class... Parts>
struct aged<bundle<false, Parts...>> : std::type_identity<bundle<true, Parts...>> {};

template <class Engine, class... Arguments>
concept can_ask = is_void<Engine> || requires(Arguments const&... arguments) { Engine::applies_to(arguments...); };

struct generic_access;

template <class H, class Signature, class Settings, class Bundle, class Call = typename call_type<Signature>::type>
class generic_function;

/// What `generic` returns. Its type has no public name; hold it with `auto`.
template <class H, class Signature, class Settings, class Bundle, class R, class... Args, bool Noexcept>
class generic_function<H, Signature, Settings, Bundle, R(Args...) noexcept(Noexcept)> {
  // A hierarchy named with `using` is checked at its first use. Here, its backtrace is shortest.
  static_assert(detail::report(blame<H>));

  using examined = examination<H, Signature, Settings, Bundle>;
  using rehearsed = typename rehearsal<typename examined::steps>::type;
  using first_mistake = typename decltype(examined::check())::type;
  static_assert(detail::report(blame<first_mistake>));

  using engine_type = if_<is_void<first_mistake>, typename examined::engine_type, void>;
  using older = typename aged<Bundle>::type;

  template <class... Methods>
  using extended = generic_function<H, Signature, Settings, bundle_of<older, Methods...>>;

  friend generic_access;

  Bundle methods_;

 public:
  LINEAGE_DETAIL_INLINE constexpr explicit generic_function(Bundle&& given) : methods_(std::move(given)) {}

  /// Runs the methods that the arguments' classes select.
  LINEAGE_DETAIL_INLINE constexpr auto operator()([[maybe_unused]] Args... args) const noexcept(Noexcept) -> R {
    if constexpr (is_void<engine_type>) {
      unreachable();
    } else {
      return engine_type::run(stateless<Bundle> ? nullptr : &methods_.state, args...);
    }
  }

  /// Whether a call with these dispatched arguments would find a primary method. False for an unknown class.
  template <class... Dispatched>
    requires can_ask<engine_type, Dispatched...>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto applies_to([[maybe_unused]] Dispatched const&... dispatched) const
      -> bool {
    if constexpr (is_void<engine_type>) {
      return false;
    } else {
      return engine_type::applies_to(dispatched...);
    }
  }

  /// A new generic with more methods. One with the same qualifier and specializers as an old one replaces it.
  template <class... Methods>
    requires all_movable<Methods...>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto with(Methods... more) const& -> extended<Methods...> {
    older old{methods_.state};
    return extended<Methods...>(detail::make_bundle(old, more...));
  }

  template <class... Methods>
    requires all_movable<Methods...>
  [[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto with(Methods... more) && -> extended<Methods...> {
    older old{std::move(methods_.state)};
    return extended<Methods...>(detail::make_bundle(old, more...));
  }
};

/// For the optional headers.
struct generic_access {
  template <class Generic>
  static auto engine_of() -> typename Generic::engine_type*;

  template <class Generic>
  LINEAGE_DETAIL_INLINE static constexpr auto state_of(Generic const& generic) noexcept -> auto const* {
    return &generic.methods_.state;
  }
};

template <class Generic>
using engine_of = std::remove_pointer_t<decltype(generic_access::engine_of<Generic>())>;

template <class T>
concept a_generic = requires { typename engine_of<T>; };

}  // namespace detail

/// A function object with the given signature, in which `virtual_` marks the dispatched parameters. A call runs the
/// most specific of the methods that apply to the run-time classes of those arguments. It is checked here, whether or
/// not it is ever called. The options are in <lineage/options.hpp>.
template <class H, class Signature, class... Options, class... Methods>
  requires detail::all_movable<Methods...>
[[nodiscard]] LINEAGE_DETAIL_INLINE constexpr auto generic(Methods... methods)
    -> detail::generic_function<H, Signature, detail::settings<Options...>, detail::bundle_of<Methods...>> {
  return detail::generic_function<H, Signature, detail::settings<Options...>, detail::bundle_of<Methods...>>(
      detail::make_bundle(methods...));
}

}  // namespace lineage
