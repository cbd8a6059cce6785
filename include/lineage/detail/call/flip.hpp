// Converts between the two orders of a symmetric method, through its flip or its mirror.
#pragma once

#include <lineage/detail/call/frame.hpp>
#include <lineage/detail/method/attempt.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

/// Runs `Code` with `others` in place of the frame's non-dispatched arguments.
template <class Context, class Code, class... Others>
LINEAGE_DETAIL_INLINE constexpr auto run_replaced(typename Context::frame const& frame, Others&... others)
    -> decltype(auto) {
  bool moved_from = false;
  return Code::run(typename Context::frame{Context::arguments::replace(frame, moved_from, others...), frame.state});
}

/// What a mirror gets as `run`.
template <class Context, class Code, class R, class... Others>
struct mirror_run {
  typename Context::frame lineage_frame;

  LINEAGE_DETAIL_INLINE_IN_USER constexpr auto operator()(Others... others) const -> R {
    return detail::run_replaced<Context, Code>(lineage_frame, others...);
  }

  template <class... Wrong>
    requires(!are_arguments_for<mp_list<Others...>, Wrong...>)
  constexpr auto operator()(Wrong&&... /*args*/) const -> R {
    static_assert(
        detail::report(blame<if_<never<Wrong...>, void, mistake::wrong_run_arguments<mistake::arguments<Others...>>>>));
    unreachable();
  }
};

/// Runs `Code` inside the flip or the mirror of the method with these traits.
template <class Context, class Traits, class Code, class R, bool Alone,
          class Inputs = typename gather<typename Context::signature::input_list,
                                         typename Context::signature::positions::others>::type,
          class Numbers = indices<length_of<Inputs>>>
struct flipped_code;

template <class Context, class Traits, class Code, class R, bool Alone, class... Inputs, int... Is>
struct flipped_code<Context, Traits, Code, R, Alone, mp_list<Inputs...>, ints<Is...>> {
  LINEAGE_DETAIL_CASE_CODE static constexpr auto run(typename Context::frame const& frame) -> R {
    if constexpr (!flip_traits<typename Traits::flip>::is_mirror) {
      LINEAGE_DETAIL_RETURN(R, detail::flip_in<Traits>(frame.state)(Code::run(frame)))
    } else {
      if constexpr (!Alone && Context::arguments::has_move_only) {
        if (!Context::arguments::intact(frame))
          Context::failure_path::template raise<Context, failure::argument_changed>(frame);
      }
      using deliveries =
          typename with_loans<typename flip_traits<typename Traits::flip>::function, mp_list<run_probe<R>>, Alone,
                              mp_list<plain_delivery<Inputs, false>...>>::type;
      LINEAGE_DETAIL_RETURN(
          R, detail::flip_in<Traits>(frame.state)(mirror_run<Context, Code, R, typename Inputs::argument...>{frame},
                                                  type_at<deliveries, Is>::template get<Alone>(frame)...))
    }
  }
};

/// `Code`, which returns an R, inside the flip or mirror of the method with these traits. If `Traits` is void, this is
/// `Code` itself.
template <class Context, class Traits, class Code, class R, bool Alone>
using seen_through = if_<!is_void<Traits>, flipped_code<Context, Traits, Code, R, Alone>, Code>;

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
