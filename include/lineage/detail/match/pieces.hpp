// Cuts an on_each into one arm for each of its classes. All of them refer to its one callable.
#pragma once

#include <lineage/detail/match/arm.hpp>
#include <lineage/detail/mistake/match.hpp>

namespace lineage::detail {

/// Makes the piece for class T. A guard inside the on_each is put around the piece.
template <class T, class F>
LINEAGE_DETAIL_INLINE constexpr auto narrow_to(F& function) noexcept {
  if constexpr (is_guarded<F>) {
    return guarded<decltype((function.guard)), decltype(detail::narrow_to<T>(function.arm))>{
        function.guard, detail::narrow_to<T>(function.arm)};
  } else if constexpr (LINEAGE_DETAIL_IS_STATELESS(F)) {
    return narrowed<T, std::remove_const_t<F>, std::remove_const_t<F>>{};
  } else {
    return narrowed<T, F>{function};
  }
}

/// Like narrow_to, for the keeper of an on_each. It prefers the keeper's copy to a callable that has a name,
/// unless that could have been changed. A lambda with captures cannot be assigned.
template <class T, class Keeper>
LINEAGE_DETAIL_INLINE constexpr auto narrow_kept(Keeper& keeper) noexcept {
  using F = std::remove_reference_t<decltype(keeper.function)>;
  constexpr bool can_change = !std::is_const_v<F> && (is_guarded<F> || std::is_copy_assignable_v<F>);
  if constexpr (can_change || !requires { requires Keeper::has_copy; }) {
    return detail::narrow_to<T>(keeper.function);
  } else if constexpr (std::is_const_v<F>) {
    return detail::narrow_to<T, F>(keeper.as_given);
  } else {
    return narrowed<T, F, named_and_copied<F>>{
        {LINEAGE_DETAIL_ADDRESS_OF(keeper.function), LINEAGE_DETAIL_ADDRESS_OF(keeper.as_given)}};
  }
}

template <int Piece, class Kept, class... Classes>
auto class_of_piece(each_of<Kept, Classes...> const&) -> std::type_identity<type_at<mp_list<Classes...>, Piece>>;

template <int Piece, class Arm>
LINEAGE_DETAIL_DELIVERY constexpr auto piece_of(Arm& arm) noexcept -> decltype(auto) {
  if constexpr (piece_count<std::remove_cv_t<Arm>> == 0) {
    return (arm);
  } else if constexpr (is_guarded<Arm>) {
    return guarded<decltype((arm.guard)), decltype(detail::piece_of<Piece>(arm.arm))>{arm.guard,
                                                                                      detail::piece_of<Piece>(arm.arm)};
  } else {
    return detail::narrow_kept<typename decltype(detail::class_of_piece<Piece>(arm))::type>(arm);
  }
}

/// The description of an arm that is to be cut.
template <class... Descriptions>
struct cut_arm;

template <class Arm, int... Pieces>
auto describe_pieces(ints<Pieces...>)
    -> cut_arm<description_of<decltype(detail::piece_of<Pieces>(std::declval<Arm&>()))>...>*;

template <class Given>
  requires(piece_count<std::remove_cv_t<Given>> != 0)
struct unusual_arm<Given>
    : described<decltype(detail::describe_pieces<Given>(indices<piece_count<std::remove_cv_t<Given>>>{}))> {};

template <class Description>
struct pieces_in : std::type_identity<mp_list<Description>> {};

template <class... Descriptions>
struct pieces_in<cut_arm<Descriptions...>> : std::type_identity<mp_list<Descriptions...>> {};

/// For each arm after the cutting, the original arm that it comes from, and which piece of that arm it is.
template <int... Counts>
struct piece_list {
  static constexpr auto count_all() -> int {
    int const counts[] = {Counts...};
    int sum = 0;
    for (int const count : counts) sum += count == 0 ? 1 : count;
    return sum;
  }

  static constexpr int size = count_all();

  static constexpr auto find_origins() -> array<array<int, 2>, size> {
    int const counts[] = {Counts...};
    array<array<int, 2>, size> out{};
    for (int arm = 0, used = 0; used != size; ++arm) {
      for (int piece = 0; piece == 0 || piece < counts[arm]; ++piece) out.at[used++] = {{arm, piece}};
    }
    return out;
  }

  static constexpr auto origins = find_origins();

  template <int I>
  static constexpr int arm = origins.at[I].at[0];

  template <int I>
  static constexpr int piece = origins.at[I].at[1];
};

/// Has the `run` of a `Chain`, and hands that chain the pieces in place of the arms.
template <class Chain, class Pieces, class Numbers = indices<Pieces::size>>
struct LINEAGE_DETAIL_PER_MODE cutting_chain;

template <class Chain, class Pieces, int... Is>
struct LINEAGE_DETAIL_PER_BINARY cutting_chain<Chain, Pieces, ints<Is...>> {
  using subjects = typename Chain::subjects;

  template <class Plan>
  using outcome = typename Chain::template outcome<Plan>;

  template <class Plan, class... Arms>
  LINEAGE_DETAIL_INLINE static constexpr auto run(subjects& seen, Arms&... arms) -> outcome<Plan> {
    using list = arm_list<indices<sizeof...(Arms)>, Arms...>;
    list const all{{arms}...};
    return Chain::template run<Plan>(
        seen, detail::piece_of<Pieces::template piece<Is>>(
                  static_cast<typename list::template at<Pieces::template arm<Is>> const&>(all).value)...);
  }
};

/// The checks number the pieces. This gives their mistake the number of the arm that the user wrote.
template <class Mistake, class Pieces>
struct renumbered : std::type_identity<Mistake> {};

template <template <class...> class Mistake, int Piece, class... Classes, class... Rest, class Pieces>
struct renumbered<Mistake<mistake::arm<Piece, Classes...>, Rest...>, Pieces>
    : std::type_identity<Mistake<mistake::arm<Pieces::template arm<Piece - 1> + 1, Classes...>, Rest...>> {};

}  // namespace lineage::detail
