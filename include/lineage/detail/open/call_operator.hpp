// The members of an open_generic that depend on the parameters of its signature.
#pragma once

#include <lineage/detail/open/check_open.hpp>

namespace lineage::detail {

/// Whether the arguments of a constructor are just another open generic. That is tested first, because asking whether
/// such an argument can be moved would recurse into the constructor that is being considered.
template <class Generic, class... Arguments>
inline constexpr bool is_copy_of = false;

template <class Generic, class Argument>
inline constexpr bool is_copy_of<Generic, Argument> =
    std::is_same_v<Generic, Argument> || requires { typename Argument::lineage_open; };

template <class Core, class... Arguments>
concept can_ask_open =
    !is_void<open_type_mistake<Core>> || requires(open_state const& state, Arguments const&... arguments) {
      Core::template calls<>::applies_to(state, arguments...);
    };

template <class Core, class Plain = typename plain_signature<typename Core::declared>::type>
class open_call_operator;

template <class Core, class R, class... Args, bool Noexcept>
class open_call_operator<Core, R(Args...) noexcept(Noexcept)> {
 public:
  using lineage_open = Core;

  open_call_operator(open_call_operator const&) = delete;
  auto operator=(open_call_operator const&) -> open_call_operator& = delete;

  /// Runs the methods that the arguments' classes select. `inline` is a hint that Clang needs.
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_ANYWHERE inline auto operator()([[maybe_unused]] Args... args) const
      noexcept(Noexcept) -> R {
    static_assert(detail::report(blame<open_type_mistake<Core>>));
    LINEAGE_DETAIL_HOST_ONLY(an_open_generic);
    if constexpr (is_void<open_type_mistake<Core>> && !LINEAGE_DETAIL_ON_DEVICE) {
      return Core::template run<R, Args&...>(&core_, args...);
    } else {
      unreachable();
    }
  }

  /// Whether a call with these dispatched arguments would find a primary method. False for an unknown class.
  template <class... Dispatched>
    requires can_ask_open<Core, Dispatched...>
  [[nodiscard]] LINEAGE_DETAIL_MEMBER_PER_MODE LINEAGE_DETAIL_ANYWHERE auto applies_to(
      [[maybe_unused]] Dispatched const&... dispatched) const -> bool {
    LINEAGE_DETAIL_HOST_ONLY(an_open_generic);
    if constexpr (is_void<open_type_mistake<Core>> && !LINEAGE_DETAIL_ON_DEVICE) {
      return Core::template calls<>::applies_in(core_, dispatched...);
    } else {
      return false;
    }
  }

  /// For <lineage/inspect.hpp>.
  [[nodiscard]] auto lineage_core() const noexcept -> Core const& { return core_; }

 protected:
  Core core_;

  constexpr open_call_operator() noexcept = default;
  ~open_call_operator() { core_.destroy(); }
};

}  // namespace lineage::detail
