// What match and try_match return: the subjects, waiting for the arms.
#pragma once

#include <lineage/detail/match/chain.hpp>
#include <lineage/detail/match/pieces.hpp>

namespace lineage::detail {

template <class Stated, bool MayFail, class Subjects, class Pieces, class... Descriptions>
constexpr auto check_pieces(mp_list<Descriptions...>* /*arms*/) {
  if constexpr (sizeof...(Descriptions) > max_arms) {
    return faulty_plan<mistake::too_many_arms<int_<sizeof...(Descriptions)>>, result_among<Stated, mp_list<>>>{};
  } else {
    using plan =
        decltype(planner<Subjects>::template check_arms<Stated, MayFail,
                                                        typename read_step<Subjects, Descriptions>::type...>());
    return if_<is_void<typename plan::mistake>, plan,
               faulty_plan<typename renumbered<typename plan::mistake, Pieces>::type, typename plan::result>>{};
  }
}

/// Most matches have no on_each and few arms. They skip cutting the arms into pieces, and counting the pieces.
template <bool IsSimple>
struct plan_finder {
  template <class Stated, bool MayFail, class Subjects, class... Sketches>
  using type = decltype(planner<Subjects>::template check_arms<
                        Stated, MayFail, typename read_step<Subjects, typename described<Sketches>::type>::type...>());

  template <class Chain, class...>
  using code = Chain;
};

template <>
struct plan_finder<false> {
  template <class Stated, bool MayFail, class Subjects, class... Sketches>
  using type = decltype(detail::check_pieces<Stated, MayFail, Subjects, piece_list<piece_count<Sketches>...>>(
      static_cast<mp_append<typename pieces_in<typename described<Sketches>::type>::type...>*>(nullptr)));

  template <class Chain, class... Sketches>
  using code = cutting_chain<Chain, piece_list<piece_count<Sketches>...>>;
};

/// Takes the place of the chain once a mistake in the arms has been reported, so that no more errors follow.
template <class Chain>
struct LINEAGE_DETAIL_PER_MODE no_chain : Chain {
  template <class Plan, class... Arguments>
  static constexpr auto run(Arguments&&... /*arguments*/) -> typename Chain::template outcome<Plan> {
    unreachable();
  }
};

/// Unless a match is inlined, its caller must build the captures of all the arms on the stack. GCC cannot be forced to
/// inline it; see inlining.hpp. GCC does inline a function of any size that has one call and is local to the file, but
/// nothing is local that takes the lambdas of an inline function or a template. So `run` has a parameter that it never
/// uses, its `this`. To drop that parameter GCC makes a local copy of `run`, and then inlines the copy.
template <class Chain>
struct LINEAGE_DETAIL_PER_MODE local_copy_of {
  template <class Plan, class... Arms>
  constexpr auto run(typename Chain::subjects& seen, Arms&... arms) const -> typename Chain::template outcome<Plan> {
    return Chain::template run<Plan>(seen, arms...);
  }
};

// A static `run` must not be called through a temporary, since g++ 12 would then copy its result.
#if LINEAGE_DETAIL_GCC_BACK_END && defined(__OPTIMIZE__)
#define LINEAGE_DETAIL_RUN(Plan) local_copy_of<typename Plan::code>{}.template run<Plan>
#else
#define LINEAGE_DETAIL_RUN(Plan) Plan::code::template run<Plan>
#endif

/// Its type has no public name, and it must be called in the expression that makes it.
template <class Stated, bool MayFail, class... Seen>
class LINEAGE_DETAIL_PER_MODE matcher {
  using subjects = seen_subjects<Seen...>;
  using chain = match_chain<MayFail, Seen...>;

  /// The name of this class appears in symbols and debugging records. So would the long name of `steps`, if `steps`
  /// were a base, or if `result` named `steps::result` directly.
  template <class... Sketches>
  struct plan {
    using finder = plan_finder<first_true({(piece_count<Sketches> != 0)..., sizeof...(Sketches) > max_arms}) == none>;
    using steps = typename finder::template type<Stated, MayFail, subjects, Sketches...>;
    using mistake = typename steps::mistake;
    using warning = typename steps::warning;
    using result = std::type_identity_t<typename steps::result>;
    using code = if_<is_void<mistake>, typename finder::template code<chain, Sketches...>, no_chain<chain>>;
  };

 public:
  LINEAGE_DETAIL_INLINE constexpr explicit matcher(std::remove_reference_t<typename Seen::subject>&... given) noexcept
      : seen_{Seen{LINEAGE_DETAIL_ADDRESS_OF(given), {}}...} {}

  /// Runs the first arm that accepts the subjects. The next two overloads differ only in their attributes, which
  /// cannot depend on a template argument.
  template <class... Arms, class Plan = plan<sketch_of<std::remove_reference_t<Arms>>...>>
    requires(MayFail ? is_void<typename Plan::result> : is_void<typename Plan::warning>)
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(
      Arms&&... arms) && -> outcome_of<typename Plan::result, MayFail> {
    static_assert(detail::report(blame<typename Plan::mistake>));
    return LINEAGE_DETAIL_RUN(Plan)(seen_, arms...);
  }

  /// The overload for a try_match that has a result. It warns if the result is ignored.
  template <class... Arms, class Plan = if_<MayFail, plan<sketch_of<std::remove_reference_t<Arms>>...>, void>>
    requires(MayFail && !is_void<typename Plan::result>)
  [[nodiscard]] LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(
      Arms&&... arms) && -> outcome_of<typename Plan::result, MayFail> {
    static_assert(detail::report(blame<typename Plan::mistake>));
    return LINEAGE_DETAIL_RUN(Plan)(seen_, arms...);
  }

  /// The overload for a match that gets a warning. Compilers show it at the user's line, even for a system header.
  template <class... Arms, class Plan = plan<sketch_of<std::remove_reference_t<Arms>>...>,
            class NoArmFor = typename Plan::warning>
    requires(!is_void<NoArmFor>)
  [[deprecated(
      "lineage: a match has no arm for the kinds of an abstract class, which the arguments<...> here name; add an arm "
      "for it, or use try_match.")]]
  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Arms&&... arms) && -> typename Plan::result {
    return LINEAGE_DETAIL_RUN(Plan)(seen_, arms...);
  }

  template <class... Arms>
  auto operator()(Arms&&... /*arms*/) const& -> outcome_of<result_among<Stated, mp_list<>>, MayFail> {
    static_assert(
        detail::report(blame<if_<never<Arms...>, void, mistake::match_is_stored<typename Seen::subject...>>>));
    unreachable();
  }

 private:
  subjects seen_;
};

#undef LINEAGE_DETAIL_RUN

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
