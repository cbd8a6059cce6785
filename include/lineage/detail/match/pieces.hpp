// Cuts an on_each into one arm for each of its classes. All of them refer to its one callable.
#pragma once

#include <lineage/detail/match/arm.hpp>

namespace lineage::detail {

/// Makes the piece for class T. A guard inside the on_each is put around the piece.
template <class T, class F>
LINEAGE_DETAIL_INLINE constexpr auto narrow_to(F& function) noexcept {
  if constexpr (is_guarded<F>) {
    return guarded<decltype((function.guard)), decltype(detail::narrow_to<T>(function.arm))>{
        function.guard, detail::narrow_to<T>(function.arm)};
  } else {
    return narrowed<T, F>{function};
  }
}

template <int Piece, class Kept, class... Classes>
auto class_of_piece(each_of<Kept, Classes...> const&) -> std::type_identity<type_at<mp_list<Classes...>, Piece>>;

template <int Piece, class Arm>
LINEAGE_DETAIL_INLINE constexpr auto piece_of(Arm& arm) noexcept -> decltype(auto) {
  if constexpr (piece_count<std::remove_cv_t<Arm>> == 0) {
    return (arm);
  } else if constexpr (is_guarded<Arm>) {
    return guarded<decltype((arm.guard)), decltype(detail::piece_of<Piece>(arm.arm))>{arm.guard,
                                                                                      detail::piece_of<Piece>(arm.arm)};
  } else {
    return detail::narrow_to<typename decltype(detail::class_of_piece<Piece>(arm))::type>(arm.function);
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

template <class Sketch>
inline constexpr bool is_cut = false;

template <class Given>
inline constexpr bool is_cut<other_arm<Given>*> = piece_count<std::remove_cv_t<Given>> != 0;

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

}  // namespace lineage::detail
