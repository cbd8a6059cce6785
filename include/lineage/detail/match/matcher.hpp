// What match and try_match return: the subjects, waiting for the arms.
#pragma once

#include <lineage/detail/match/chain.hpp>
#include <lineage/detail/match/pieces.hpp>

namespace lineage::detail {

template <class Stated, bool MayFail, class Subjects, class... Descriptions>
constexpr auto check_match(mp_list<Descriptions...>* /*arms*/) {
  if constexpr (sizeof...(Descriptions) > max_arms) {
    return faulty_plan<mistake::too_many_arms<int_<sizeof...(Descriptions)>>, result_among<Stated, mp_list<>>>{};
  } else {
    return decltype(planner<Subjects>::template check_arms<Stated, MayFail,
                                                           typename read_step<Subjects, Descriptions>::type...>()){};
  }
}

template <bool IsCut>
struct arm_list {
  template <class... Descriptions>
  using type = mp_list<Descriptions...>;
};

template <>
struct arm_list<true> {
  template <class... Descriptions>
  using type = mp_append<typename pieces_in<Descriptions>::type...>;
};

/// Its type has no public name, and it must be called in the expression that makes it.
template <class Stated, bool MayFail, class... Seen>
class LINEAGE_DETAIL_PER_MODE matcher {
  using subjects = seen_subjects<Seen...>;
  using chain = match_chain<MayFail, Seen...>;

  /// A class, so that symbols have its name and not all that it finds.
  template <class... Descriptions>
  struct plan {
    static constexpr bool is_cut = first_true({pieces_in<Descriptions>::is_cut..., false}) != none;

    using checked = decltype(detail::check_match<Stated, MayFail, subjects>(
        static_cast<typename arm_list<is_cut>::template type<Descriptions...>*>(nullptr)));
    using mistake = typename checked::mistake;
    using result = typename checked::result;
    using steps = typename checked::steps;
    using outcome = outcome_of<result, MayFail>;
  };

  template <class... Arms>
  struct site : plan<description_of<Arms>...> {};

 public:
  LINEAGE_DETAIL_INLINE constexpr explicit matcher(std::remove_reference_t<typename Seen::subject>&... given) noexcept
      : seen_{Seen{LINEAGE_DETAIL_ADDRESS_OF(given), {}}...} {}

  /// Runs the first arm that accepts the subjects.
  template <class... Arms>
    requires(!MayFail || is_void<typename site<Arms...>::result>)
  LINEAGE_DETAIL_MATCH_OPERATOR constexpr auto operator()(Arms&&... arms) && -> typename site<Arms...>::outcome {
    using found LINEAGE_DETAIL_NO_DEBUG = plan<description_of<Arms>...>;
    static_assert(detail::report(blame<typename found::mistake>));
    if constexpr (!is_void<typename found::mistake>) {
      unreachable();
    } else if constexpr (found::is_cut) {
      return run_pieces<found, piece_list<piece_count<std::remove_cvref_t<Arms>>...>>(
          indices<length_of<typename found::steps>>{}, arms...);
    } else {
      seen_.look();
      return chain::template run<found, 0>(seen_, arms...);
    }
  }

  /// The same, with a warning if the result is ignored.
  template <class... Arms>
    requires(MayFail && !is_void<typename site<Arms...>::result>)
  [[nodiscard]] LINEAGE_DETAIL_MATCH_OPERATOR constexpr auto operator()(Arms&&... arms) && ->
      typename site<Arms...>::outcome {
    using found LINEAGE_DETAIL_NO_DEBUG = plan<description_of<Arms>...>;
    static_assert(detail::report(blame<typename found::mistake>));
    if constexpr (!is_void<typename found::mistake>) {
      unreachable();
    } else if constexpr (found::is_cut) {
      return run_pieces<found, piece_list<piece_count<std::remove_cvref_t<Arms>>...>>(
          indices<length_of<typename found::steps>>{}, arms...);
    } else {
      seen_.look();
      return chain::template run<found, 0>(seen_, arms...);
    }
  }

 private:
  subjects seen_;

  template <class Plan, class Pieces, int... Is, class... Arms>
  LINEAGE_DETAIL_INLINE constexpr auto run_pieces(ints<Is...> /*pieces*/, Arms&... arms) -> typename Plan::outcome {
    seen_.look();
    return chain::template run<Plan, 0>(
        seen_, detail::piece_of<Pieces::template piece<Is>>(detail::nth<Pieces::template arm<Is>>(arms...))...);
  }
};

/// Takes the place of a matcher once a mistake in a subject has been reported, so that no more errors follow.
template <class Stated, bool MayFail>
struct faulty_matcher {
  template <class... Subjects>
  constexpr explicit faulty_matcher(Subjects&... /*given*/) noexcept {}

  template <class... Arms>
  auto operator()(Arms&&... /*arms*/) const -> outcome_of<result_among<Stated, mp_list<>>, MayFail> {
    unreachable();
  }
};

template <class Positions, class... Subjects>
struct subject_list;

template <int... Is, class... Subjects>
struct subject_list<ints<Is...>, Subjects...> {
  using mistake = first_non_void<typename source_of<Subjects>::mistake...>;

  template <class Stated, bool MayFail>
  using matcher_type =
      if_<is_void<mistake>, matcher<Stated, MayFail, seen_subject<Is, Subjects>...>, faulty_matcher<Stated, MayFail>>;
};

template <class Stated, bool MayFail, class... Subjects>
struct matching {
  using subjects = subject_list<indices<sizeof...(Subjects)>, Subjects...>;
  using mistake = typename subjects::mistake;
  using type = typename subjects::template matcher_type<Stated, MayFail>;
};

}  // namespace lineage::detail
