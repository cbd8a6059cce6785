// What a call carries from method to method: its arguments, and the way to the methods' state.
#pragma once

#include <lineage/detail/call/failure.hpp>
#include <lineage/detail/meta/nickname.hpp>
#include <lineage/detail/method/bundle.hpp>
#include <lineage/detail/method/method.hpp>
#include <lineage/detail/method/signature.hpp>
#include <lineage/detail/table/options.hpp>

namespace lineage::detail {

/// One holder for each input; each parameter of a method finds its own among the bases.
///   int(virtual_<shape&>, int)  ->  the shape's address and key, and the int's address
template <class... Holders>
struct held_arguments : Holders... {};

/// `type` holds the arguments of a call. The other members apply the like-named members of plain_argument to all the
/// inputs at once.
template <class Signature, class Inputs = typename Signature::input_list, class Positions = indices<Signature::size>>
struct argument_list;

template <class Signature, class... Inputs, int... Is>
struct argument_list<Signature, mp_list<Inputs...>, ints<Is...>> {
  using type = held_arguments<typename Inputs::holder...>;

  /// Whether a method that runs alone gets any argument in another way than a method that shares the arguments.
  static constexpr bool sharing_matters = (Inputs::sharing_matters || ...);
  static constexpr bool may_be_changed = (Inputs::may_be_changed || ...);
  static constexpr bool has_move_only = (Inputs::move_only || ...);
  static constexpr bool moves_to_heap = (Inputs::moves_to_heap || ...);
  static constexpr bool has_spares = (Inputs::has_spare || ...);

  /// Storage for the spare copy of each argument; see spare_copy.hpp.
  using spares = store<cell<Is, typename Inputs::spare>...>;

  /// `moved_from` starts false, and must last as long as the call.
  LINEAGE_DETAIL_DELIVERY static constexpr auto hold(bool& moved_from, typename Inputs::value&... given) -> type {
    return {Inputs::hold(given, moved_from)...};
  }

  LINEAGE_DETAIL_INLINE static constexpr auto intact(type const& held) -> bool { return (Inputs::intact(held) && ...); }

  static auto move_to_heap(type const& held) -> type { return {Inputs::move_to_heap(held)...}; }

  static constexpr auto with_spares(type held, spares& rooms) noexcept -> type {
    (give_spare<Inputs>(held, static_cast<cell<Is, typename Inputs::spare>&>(rooms).value), ...);
    return held;
  }

  static constexpr void offer_spares(type const& held) noexcept { (offer_spare<Inputs>(held), ...); }

  static constexpr auto from_spares(type const& held) -> type { return {Inputs::from_spare(held)...}; }

  /// Keeps the dispatched arguments of `held`, and puts `others` in place of the non-dispatched arguments.
  template <class... Others>
  LINEAGE_DETAIL_INLINE static constexpr auto replace(type const& held, bool& moved_from, Others&... others) noexcept
      -> type {
    return {replace_one<Inputs, Is>(held, moved_from, others...)...};
  }

 private:
  template <class Input>
  static constexpr void give_spare([[maybe_unused]] typename Input::holder& held,
                                   [[maybe_unused]] typename Input::spare& room) noexcept {
    if constexpr (Input::has_spare) held.spare_room = &room;
  }

  template <class Input>
  static constexpr void offer_spare([[maybe_unused]] typename Input::holder const& held) noexcept {
    if constexpr (Input::has_spare) {
      if (held.spare_room != nullptr) held.spare_room->is_offered = true;
    }
  }

  template <class Input, int I, class... Others>
  LINEAGE_DETAIL_INLINE static constexpr auto replace_one([[maybe_unused]] typename Input::holder const& held,
                                                          [[maybe_unused]] bool& moved_from,
                                                          [[maybe_unused]] Others&... others) noexcept ->
      typename Input::holder {
    if constexpr (Input::is_dispatched) {
      return held;
    } else {
      return Input::hold(detail::nth<I - Signature::positions::dispatched_before(I)>(others...), moved_from);
    }
  }
};

/// Points to the methods that have state. If no method has state, this class is empty and takes no register.
template <class Store>
struct method_state {
  Store const* methods;

  LINEAGE_DETAIL_INLINE static constexpr auto of(Store const& stored_methods) noexcept -> method_state {
    return {&stored_methods};
  }

  /// The method at the end of a path.
  template <class Path>
  LINEAGE_DETAIL_INLINE constexpr auto method_at(Path path) const noexcept -> auto& {
    return detail::follow(path, *methods);
  }
};

template <>
struct method_state<store<>> {
  LINEAGE_DETAIL_INLINE static constexpr auto of(store<> const& /*none*/) noexcept -> method_state { return {}; }
};

template <class Arguments, class State>
struct call_frame : Arguments {
  LINEAGE_DETAIL_MAY_BE_EMPTY State state;
};

/// A copy of the frame, prepared for a method. With `Shared`, an earlier method may have changed an argument, which
/// raises an error. With `Outlives`, the frame may be used after the generic has returned, so its arguments move to the
/// heap.
template <class Context, bool Shared, bool Outlives>
struct checked_frame : Context::frame {
  // NOLINTNEXTLINE(google-explicit-constructor)
  LINEAGE_DETAIL_INLINE constexpr checked_frame(typename Context::frame const& given)
      : Context::frame(checked(given)) {}

 private:
  LINEAGE_DETAIL_INLINE static constexpr auto checked(typename Context::frame const& given) -> typename Context::frame {
    if constexpr (Shared) {
      if (!Context::arguments::intact(given))
        Context::failure_path::template raise<Context, failure::argument_changed>(given);
    }
    if constexpr (Outlives) {
      return {Context::arguments::move_to_heap(given), given.state};
    } else {
      return given;
    }
  }
};

/// What the code of a call depends on besides its methods. `Failure` has the `raise<Why>(frame)` of failure.hpp.
template <class Signature, class Options, class State, class Failure>
struct call_context {
  using signature = Signature;
  using options = Options;
  using state = State;
  using failure_path = Failure;
  using result = typename Signature::result;
  using arguments = argument_list<Signature>;
  using frame = call_frame<typename arguments::type, State>;

  template <bool Shared, bool Outlives>
  using frame_with = if_<Shared || Outlives, checked_frame<call_context, Shared, Outlives>, frame>;

  /// How the code of a method takes the frame. For most signatures there is nothing to check or to keep.
  template <bool Alone, class... Leading>
  using frame_for =
      frame_with<!Alone && arguments::may_be_changed,
                 arguments::moves_to_heap && (!LINEAGE_DETAIL_IS_SAME(Leading, self_parameter) || ...)> const&;

  template <qualifier Role>
  using result_of = if_<Role == qualifier::before || Role == qualifier::after, void, result>;

  /// What the context's nickname is made from: the template arguments, without those that have their usual value.
  using stem = mp_append<mp_list<typename Signature::hierarchy, typename Signature::declared>,
                         typename Signature::policy::stem, keep_if<!std::is_same_v<Options, option_list<>>, Options>,
                         keep_if<!std::is_same_v<State, method_state<store<>>>, State>, typename Failure::stem>;
};

template <class Name>
struct LINEAGE_DETAIL_PER_BINARY named_context : meaning_of<Name> {};

/// A call_context under a short name.
template <class Signature, class Options, class State, class Failure,
          class Context = call_context<Signature, Options, State, Failure>>
using context_for = named_context<decltype(detail::nickname_from<Context>(std::declval<typename Context::stem*>()))>;

/// The callable of a method that has state.
template <class Context, class F, class Path>
LINEAGE_DETAIL_INLINE constexpr auto function_in(typename Context::frame const& frame) -> decltype(auto) {
  auto& found = detail::callable_in<F>(frame.state.method_at(Path{}));
  if constexpr (std::is_pointer_v<F> || std::is_member_pointer_v<F>) {
    // Constant evaluation rejects a call through a null pointer by itself, and under GCC's sanitizers the comparison
    // would be no constant expression.
    if (!std::is_constant_evaluated() && found == nullptr) [[unlikely]] {
      Context::failure_path::template raise<Context, failure::null_method>(frame);
    }
  }
  if constexpr (std::is_member_pointer_v<F>) {
    return member_call<F>{found};
  } else {
    return found;
  }
}

/// The flip of a symmetric method, or the function of its mirror.
template <class Traits, class State>
LINEAGE_DETAIL_INLINE constexpr auto flip_in([[maybe_unused]] State const& state) noexcept -> decltype(auto) {
  using flip = typename Traits::flip;
  if constexpr (LINEAGE_DETAIL_IS_STATELESS(flip)) {
    return typename flip_traits<flip>::function{};
  } else {
    stored<flip, 2> const& found = state.method_at(typename Traits::path{});
    if constexpr (flip_traits<flip>::is_mirror) {
      return found.get().get();
    } else if constexpr (std::is_member_pointer_v<flip>) {
      return member_call<flip>{found.get()};
    } else {
      return found.get();
    }
  }
}

}  // namespace lineage::detail
