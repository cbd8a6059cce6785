// The code of a chain. Each `run` is forced inline into the one before, so a chain becomes straight-line code.
#pragma once

#include <lineage/detail/call/next_call.hpp>
#include <lineage/detail/call/on_method.hpp>

namespace lineage::detail {

// For these two, a `made` is constructed from the frame, and handed over as a `passed`. `Name` is that of a continuation.

struct self_parameter {
  template <class Context, class Name, class Specializers>
  using made LINEAGE_DETAIL_NO_DEBUG = typename Context::signature::style::template self_for<typename Context::signature, typename Context::state>;

  template <class Context, class Made>
  using passed LINEAGE_DETAIL_NO_DEBUG = Made;
};

struct next_parameter {
  template <class Context, class Name, class Specializers>
  using made LINEAGE_DETAIL_NO_DEBUG = next_call<Name, Specializers>;

  template <class Context, class Made>
  using passed LINEAGE_DETAIL_NO_DEBUG = typename Context::signature::style::template passed_next<typename Context::signature, Made>;
};

/// The code that calls a method, in its own order. Debugging information has the name of `of` for every method, so all
/// that methods share is in the outer class.
template <class Name, qualifier Role, bool Alone, class Leading, class... Slots>
struct method_calls;

template <class Name, qualifier Role, bool Alone, class... Leading, class... Slots>
struct method_calls<Name, Role, Alone, mp_list<Leading...>, Slots...> {
  using context = typename meaning_of<Name>::context;
  using result = typename context::template result_of<Role>;
  using given_frame = typename context::template frame_for<Alone, Leading...>;

  template <class Lead, class Specializers>
  using made LINEAGE_DETAIL_NO_DEBUG = typename Lead::template made<context, Name, Specializers>;

  template <class Lead, class Specializers>
  using passed LINEAGE_DETAIL_NO_DEBUG = typename Lead::template passed<context, made<Lead, Specializers>>;

  template <class F, class Path, class Specializers, class... Ps>
  struct of {
    LINEAGE_DETAIL_METHOD_CODE static constexpr auto run(given_frame frame) -> result {
      if constexpr (LINEAGE_DETAIL_IS_STATELESS(F)) {
        return static_cast<result>(F{}(passed<Leading, Specializers>(made<Leading, Specializers>{frame})..., parameter_info<Slots, Ps>::template get<Alone>(frame)...));
      } else {
        return static_cast<result>(detail::function_in<context, F, Path>(frame)(
            passed<Leading, Specializers>(made<Leading, Specializers>{frame})..., parameter_info<Slots, Ps>::template get<Alone>(frame)...));
      }
    }
  };
};

template <class Context, class F, class Wrapping, class Path, bool Swapped, class... Leading, class... Slots, class... Ps,
          class Hidden, class Rest, class Classes, bool Alone>
struct effective_method<
    Context, link<false, method<F, traits_with<Wrapping, Path, Swapped, Leading...>, parameter_info<Slots, Ps>...>, Hidden, Rest>,
    Classes, Alone>
    : method_calls<typename continuations<traits_with<Wrapping, Path, Swapped, Leading...>::takes_next>::template of<
                       Context, traits_with<Wrapping, Path, Swapped, Leading...>, Hidden, Rest, Classes, parameter_info<Slots, Ps>...>::name,
                   Wrapping::role, Alone, mp_list<Leading...>, Slots...>::template of<F, Path, typename continuations<traits_with<Wrapping, Path, Swapped, Leading...>::takes_next>::template specializers<parameter_info<Slots, Ps>...>, Ps...> {};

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
template <class Context, class Chain, class Classes>
struct folding {
  using result = typename Context::result;
  using operation = decltype(detail::operation_of(typename Context::options::combination_option{}));

  LINEAGE_DETAIL_INLINE static constexpr auto run(result so_far, typename Context::frame const& frame) -> result {
    return static_cast<result>(operation{}(std::move(so_far), later_method<Context, Chain, Classes>::run(frame)));
  }
};

template <class Context, class Method, class Rest, class Classes>
struct folding<Context, sequence<Method, Rest>, Classes> {
  using result = typename Context::result;

  LINEAGE_DETAIL_INLINE static constexpr auto run(result so_far, typename Context::frame const& frame) -> result {
    return folding<Context, Rest, Classes>::run(
        folding<Context, link_to_end<Method>, Classes>::run(std::move(so_far), frame), frame);
  }
};

template <class Context, class Method, class Rest, class Classes, bool Alone>
struct effective_method<Context, sequence<Method, Rest>, Classes, Alone> {
  using result = typename Context::result;
  using combining = typename Context::options::combination_option;
  using first = later_method<Context, link_to_end<Method>, Classes>;
  using rest = later_method<Context, Rest, Classes>;

  static constexpr qualifier role = method_parts<Method>::traits::role;

  LINEAGE_DETAIL_INLINE static constexpr auto run(typename Context::frame const& given) -> result {
    // A method of the rest might move the arguments to the heap, from under an after method.
    if_<role == qualifier::after && Context::arguments::is_kept, checked_frame<Context, false, true>,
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
      return folding<Context, Rest, Classes>::run(first::run(frame), frame);
    }
  }
};

template <class Context, failure Why, class Classes, bool Alone>
struct effective_method<Context, failing<Why>, Classes, Alone> {
  [[noreturn]] LINEAGE_DETAIL_INLINE static inline auto run(typename Context::frame const& frame) ->
      typename Context::result {
    Context::failure_path::template raise<Context, Why>(frame);
  }
};

template <class Context, bool Concrete, class Classes, bool Alone>
struct effective_method<Context, chain_end<Concrete>, Classes, Alone>
    : effective_method<Context, failing<failure::no_next>, void, true> {};

}  // namespace lineage::detail
