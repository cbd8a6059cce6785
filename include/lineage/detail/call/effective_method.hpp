// The code of a chain. When optimizing, each `run` is inlined into the one before, and the chain is straight-line code.
#pragma once

#include <lineage/detail/call/method_call.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

template <class Context, class F, class Traits, class... Inputs, class... Ps, class Hidden, class Rest, class Classes,
          bool Alone>
struct effective_method<Context, link<false, method<F, Traits, parameter_info<Inputs, Ps>...>, Hidden, Rest>, Classes,
                        Alone> : calls_for<Context, Traits, mp_list<Inputs...>, Hidden, Rest, Classes, Alone,
                                           parameter_info<Inputs, Ps>...>::type::template code<F(Ps...)> {};

template <class Context, class Resolved, class Hidden, class Rest, class Classes>
using resolved_code =
    effective_method<Context, link<false, typename Resolved::type, Hidden, Rest>, Classes, Resolved::alone>;

template <class Context, class F, class Traits, class Specializers, class Hidden, class Rest, class Classes, bool Alone>
struct effective_method<Context, link<false, on_method<F, Traits, Specializers>, Hidden, Rest>, Classes, Alone>
    : resolved_code<Context,
                    resolved_on<typename Context::signature, on_method<F, Traits, Specializers>, Classes, Alone>,
                    Hidden, Rest, Classes> {};

template <class Context, class Method, class Hidden, class Rest, class Classes, bool Alone>
struct effective_method<Context, link<true, Method, Hidden, Rest>, Classes, Alone>
    : seen_through<Context, if_<method_parts<Method>::traits::flipped, typename method_parts<Method>::traits, void>,
                   effective_method<Context, link<false, Method, Hidden, Rest>, Classes, Alone>,
                   typename method_parts<Method>::traits::template result<typename Context::result>, Alone> {};

template <class Op>
auto operation_of(combine::fold<Op>) -> Op;

/// Folds the results of a chain's methods into `so_far`, from the left.
template <class Context, class Chain, class Classes, bool Offered>
struct folding {
  using result = typename Context::result;
  using operation = decltype(detail::operation_of(typename Context::options::combination_option{}));

  LINEAGE_DETAIL_INLINE static constexpr auto run(result so_far, typename Context::frame const& frame) -> result {
    return operation{}(std::move(so_far), following_method<Context, Chain, Classes, Offered>::run(frame));
  }
};

template <class Context, class Method, class Rest, class Classes, bool Offered>
struct folding<Context, sequence<Method, Rest>, Classes, Offered> {
  using result = typename Context::result;

  LINEAGE_DETAIL_INLINE static constexpr auto run(result so_far, typename Context::frame const& frame) -> result {
    return folding<Context, Rest, Classes, Offered>::run(
        folding<Context, link_to_end<Method>, Classes, false>::run(std::move(so_far), frame), frame);
  }
};

/// The code of an after method that needs the arguments, around a lone primary method. It owns the storage for their
/// spare copies; see spare_copy.hpp.
template <class Context, class Method, class Rest, class Classes>
  requires Context::arguments::has_spares &&
           (!leaves_rvalues<Context, Method>) && has_lone_primary<Context, sequence<Method, Rest>, Classes>::value
struct effective_method<Context, sequence<Method, Rest>, Classes, true> {
  static constexpr auto run(typename Context::frame const& given) -> typename Context::result {
    typename Context::arguments::spares spares{};
    return later_method<Context, sequence<Method, Rest>, Classes>::run(
        {Context::arguments::with_spares(given, spares), given.state});
  }
};

/// Runs `Code` as the lone primary method of a chain: it may take the caller's rvalues, and leave spare copies.
template <class Context, class Code>
struct offering_spares {
  static constexpr auto run(typename Context::frame const& frame) -> typename Context::result {
    Context::arguments::offer_spares(frame);
    return Code::run(frame);
  }
};

/// Runs `Code` as an after method of a chain with a lone primary method: it gets the spare copies, if any were made.
template <class Context, class Code>
struct reading_spares {
  static constexpr void run(typename Context::frame const& frame) {
    Code::run(typename Context::frame{Context::arguments::from_spares(frame), frame.state});
  }
};

template <class Context, class Method, class Rest, class Classes, bool Alone>
struct effective_method<Context, sequence<Method, Rest>, Classes, Alone> {
  using result = typename Context::result;
  using combining = typename Context::options::combination_option;
  static constexpr qualifier role = method_parts<Method>::traits::role;
  static constexpr bool offers = Alone && Context::arguments::sharing_matters && leaves_rvalues<Context, Method>;
  static constexpr bool has_spares = Context::arguments::has_spares && !Alone;

  using own_code = later_method<Context, link_to_end<Method>, Classes>;
  using later_code = following_method<Context, Rest, Classes, offers>;
  using first = if_<has_spares && role == qualifier::after, reading_spares<Context, own_code>, own_code>;
  using rest = if_<has_spares && !is_sequence<Rest>, offering_spares<Context, later_code>, later_code>;

  LINEAGE_DETAIL_CHAIN_CODE static constexpr auto run(typename Context::frame const& given) -> result {
    // A method in the rest of the chain might move the arguments to the heap, and leave this after method with
    // moved-from values. So they are moved to the heap here first.
    if_<role == qualifier::after && Context::arguments::moves_to_heap, checked_frame<Context, false, true>,
        typename Context::frame const&>
        frame = given;
    if constexpr (role == qualifier::after && is_void<result>) {
      rest::run(frame);
      first::run(frame);
    } else if constexpr (role == qualifier::after) {
      std::remove_const_t<result> outcome = rest::run(frame);
      first::run(frame);
      return static_cast<std::remove_const_t<result>&&>(outcome);
    } else if constexpr (role == qualifier::before || std::is_same_v<combining, combine::each>) {
      first::run(frame);
      return rest::run(frame);
    } else if constexpr (std::is_same_v<combining, combine::all>) {
      return first::run(frame) && rest::run(frame);
    } else if constexpr (std::is_same_v<combining, combine::any>) {
      return first::run(frame) || rest::run(frame);
    } else {
      return folding<Context, Rest, Classes, offers>::run(first::run(frame), frame);
    }
  }
};

template <class Context, failure Why, class Classes, bool Alone>
struct effective_method<Context, failing<Why>, Classes, Alone> {
  [[noreturn]] LINEAGE_DETAIL_CASE_CODE LINEAGE_DETAIL_ANYWHERE static inline auto run(
      typename Context::frame const& frame) -> typename Context::result {
    LINEAGE_DETAIL_RAISE(Context::failure_path::template raise<Context, Why>(frame));
  }
};

template <class Context, bool Concrete, class Classes, bool Alone>
struct effective_method<Context, chain_end<Concrete>, Classes, Alone>
    : effective_method<Context, failing<failure::no_next>, void, true> {};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
