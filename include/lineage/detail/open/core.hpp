// The data of an open generic. It can be constant-initialized, and has no `state` until something is added.
#pragma once

#include <lineage/detail/open/calls.hpp>

namespace lineage::detail {

template <class H, class Declared, class Options, class Plain = typename plain_signature<Declared>::type>
struct open_core;

template <class H, class Declared, class Options, class R, class... Args, bool Noexcept>
struct open_core<H, Declared, Options, R(Args...) noexcept(Noexcept)> {
  using hierarchy = H;
  using declared = Declared;
  using options = Options;

  template <class Wider, bool Dynamic = true>
  using signature_in = signature<Wider, Declared, open_policy<open_core, H, Dynamic>>;

  template <class Same = open_core>
  using calls = open_calls<Same, typename Same::template signature_in<H>>;

  /// Code of the binary that defined the generic, which does everything but the usual call. So that binary raises the
  /// errors, and they can be caught even after a plug-in has been unloaded.
  struct open_home {
    R (*call_first)(open_core const*, passed_on<Args>...);  // this and the next two serve until there is a state
    bool (*first_applies)(void const* const* dispatched);
    std::unique_ptr<open_state> (*first_state)();
    R (*call_slowly)(open_core const*, passed_on<Args>...);
    void (*fail)(failure, open_state const*, void const* held, std::type_info const* const* types);
    registration* (*add)(open_core&, registration*);
  };

  open_state* state = nullptr;
  open_home const* home = nullptr;  // null before construction, and after destruction
  bool is_static = false;           // if constant-initialized, its storage outlasts its destructor

  /// Runs a call. The call operator and `self` both come here.
  template <class Result, class... Passed>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE static inline auto run(open_core const* generic, Passed... args) -> R {
    if (generic->state == nullptr) [[unlikely]] {
      return run_first(generic, args...);
    }
    return calls<>::call(generic, args...);
  }

  template <class Error>
  [[noreturn]] LINEAGE_DETAIL_PER_MODE static void raise(message const& text) {
    detail::raise<Error, typename Options::handler, Declared>(text);
  }

  [[nodiscard]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE inline auto checked_home() const -> open_home const& {
    if (home == nullptr) [[unlikely]] {
      raise_unconstructed();
    }
    return *home;
  }

  /// The stores are atomic so that no optimizer drops them as dead.
  void destroy() noexcept {
    if (is_static && state != nullptr && state->has_extensions()) return state->outlive_generic();
    std::unique_ptr<open_state> const gone(state);
    detail::store_release(state, nullptr);
    if (!is_static) detail::store_release(home, nullptr);
  }

 private:
  // A call before anything has been added. It is a separate function so that the usual call stays small enough to be
  // inlined.
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_NOINLINE static auto run_first(open_core const* generic,
                                                                        passed_on<Args>... args) -> R {
    return generic->checked_home().call_first(generic, args...);
  }

  [[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD static void raise_unconstructed() {
    raise<dispatch_error>(message() << "lineage: an open generic is used before its construction or after its "
                                       "destruction; make it constinit, with first methods that are lambdas without "
                                       "captures");
  }
};

}  // namespace lineage::detail
