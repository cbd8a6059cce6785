// Runs the methods of an open generic that follow one another: the before methods, the primary ones, the after methods.
//  They run in a loop, so the stack does not grow with their number. The loop is code of the binary that defined the
//  generic, so a method that has returned leaves nothing of its library on the stack, and that library can be unloaded.
#pragma once

#include <lineage/detail/open/calls.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// Holds the result of a fold so far. Each new result replaces the old, even if R cannot be assigned or moved.
template <class R>
class running_result {
 public:
  template <class Make>
  explicit running_result(Make const& make) : current_(::new(room_[0]) R(make())) {}

  running_result(running_result const&) = delete;
  auto operator=(running_result const&) -> running_result& = delete;
  ~running_result() { current_->~R(); }

  auto take() noexcept -> R&& { return static_cast<R&&>(*current_); }

  template <class Make>
  void replace(Make const& make) {
    void* const spare = room_[static_cast<void const*>(current_) == room_[0] ? 1 : 0];
    std::exchange(current_, ::new (spare) R(make()))->~R();
  }

 private:
  alignas(R) unsigned char room_[2][sizeof(R)];
  R* current_;
};

template <class Core, class Signature, class Inputs = typename Signature::input_list>
struct open_sequence;

template <class Core, class Signature, class... Inputs>
struct open_sequence<Core, Signature, mp_list<Inputs...>> {
  using calls = open_calls<Core, Signature>;
  using result = typename Signature::result;
  using arguments = typename calls::arguments;
  using list = argument_list<Signature>;

  static auto enter(open_link const* at, Core const* generic, passed_on<typename Inputs::argument>... given) -> result {
    bool moved_from = false;
    chain_store& chains = *generic->state->chains;
    chain_hold hold(chains, at);
    arguments held{Inputs::hold(given, moved_from)...};
    [[maybe_unused]] typename list::spares spares{};
    if constexpr (list::has_spares) held = list::with_spares(held, spares);
    return progress{at, {generic, &chains}, held, &hold}.run();
  }

  /// Runs the sequence as the `next` of an around method. That method may call `next` again, so it goes on holding the
  /// rest of the chain, and the sequence needs no hold of its own.
  static auto resume(open_link const* at, open_call<Core> call, typename calls::passed_arguments held) -> result {
    return progress{at, call, held, nullptr}.run();
  }

 private:
  using combining = typename Core::options::combination_option;

  struct progress {
    open_link const* at;  // the last method that has started
    open_call<Core> call;
    arguments const& held;
    chain_hold* hold;

    auto run() -> result {
      while (at[1].method()->role == qualifier::before) run_next<void>();
      open_link const* last_primary = at + 1;
      while (last_primary->has_next()) ++last_primary;
      if constexpr (list::has_spares) {
        if (last_primary == at + 1) list::offer_spares(held);
      }
      if constexpr (is_void<result>) {
        run_primaries();
        run_afters(last_primary);
      } else {
        if constexpr (movable<result>) {
          if (last_primary[1].method() != nullptr) {
            std::remove_const_t<result> outcome = run_primaries();
            run_afters(last_primary);
            return static_cast<std::remove_const_t<result>&&>(outcome);
          }
        }
        return run_primaries();
      }
    }

    template <class R = result>
    auto run_next() -> R {
      ++at;
      if (hold != nullptr) hold->move_to(at);
      return calls::template resume<R>(at, call, held);
    }

    void run_afters(open_link const* last_primary) {
      if constexpr (list::has_spares) {
        progress{last_primary, call, list::from_spares(held), hold}.run_to_end();
      } else {
        at = last_primary;
        run_to_end();
      }
    }

    void run_to_end() {
      while (at[1].method() != nullptr) run_next<void>();
    }

    auto run_primaries() -> result {
      if constexpr (std::is_same_v<combining, combine::each>) {
        while (at[1].has_next()) run_next();
      } else if constexpr (one_of<combining, combine::all, combine::any>) {
        constexpr bool stops_at = std::is_same_v<combining, combine::any>;
        while (at[1].has_next()) {
          if (run_next() == stops_at) return stops_at;
        }
      } else if constexpr (!is_void<combining>) {
        if (at[1].has_next()) return fold<decltype(detail::operation_of(combining{}))>();
      }
      return run_next();
    }

    template <class Operation>
    auto fold() -> result {
      running_result<std::remove_const_t<result>> so_far([&]() -> result { return run_next(); });
      auto const folded = [&]() -> result { return Operation{}(so_far.take(), run_next()); };
      while (at[1].has_next()) so_far.replace(folded);
      return folded();
    }
  };
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
