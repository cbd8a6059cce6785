// The next method, for methods that are compiled separately.
#pragma once

#include <lineage/detail/mistake/chain.hpp>
#include <lineage/detail/source/raise.hpp>

#include <utility>

namespace lineage {

namespace detail {

struct some_next {};

template <class R, class... Others>
struct next_operations {
  bool present;
  R (*same)(some_next const&);
  R (*replaced)(some_next const&, Others&&...);
};

template <class Next, class R, class... Others>
struct erased_next;

}  // namespace detail

template <class Signature>
class next_method;

/// Takes the place of `auto next` in a function that is not a template. R is the generic's result, and Others are its
/// parameters that are not dispatched. It is valid only until the method returns.
///
///   int box_weight(lineage::next_method<int()> next, box const&) { return next ? next() + 5 : 5; }
template <class R, class... Others>
class next_method<R(Others...)> {
 public:
  using result_type = R;

  /// No next method; for calling a method directly, as in a test.
  LINEAGE_DETAIL_PER_MODE constexpr next_method() noexcept = default;

  /// From an `auto next`.
  template <class Next>
    requires std::is_same_v<typename Next::lineage_erased, next_method>
  // NOLINTNEXTLINE(google-explicit-constructor)
  LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_INLINE_IN_USER constexpr next_method(Next const& next) noexcept
      : next_(&next), operations_(&detail::erased_next<typename Next::lineage_shared, R, Others...>::operations) {
    LINEAGE_DETAIL_HOST_ONLY(next_method);
  }

  /// Whether there is a next method.
  constexpr explicit operator bool() const noexcept { return operations_->present; }

  /// Runs it with the same arguments. Raises `no_next_method` if there is none.
  constexpr auto operator()() const -> R { return operations_->same(*next_); }

  /// Runs it with other non-dispatched arguments.
  template <class = void>
    requires(sizeof...(Others) != 0)
  constexpr auto operator()(Others... others) const -> R {
    return operations_->replaced(*next_, std::forward<Others>(others)...);
  }

  template <class... Wrong>
    requires(sizeof...(Wrong) != 0 && !detail::are_arguments_for<detail::mp_list<Others...>, Wrong...>)
  auto operator()(Wrong&&... /*args*/) const -> R {
    using misuse = mistake::wrong_next_arguments<next_method, mistake::arguments<Others...>>;
    static_assert(detail::report(detail::blame<detail::if_<detail::never<Wrong...>, void, misuse>>));
    detail::unreachable();
  }

 private:
  template <class... Ignored>
  LINEAGE_DETAIL_PER_MODE static auto missing(detail::some_next const& /*next*/, Ignored&&... /*others*/) -> R {
    detail::raise<no_next_method>(detail::message()
                                  << "lineage: no next method: the method was not called by a generic");
  }

  static constexpr detail::some_next no_next{};
  LINEAGE_DETAIL_PER_MODE static constexpr detail::next_operations<R, Others...> no_operations{false, &missing<>,
                                                                                               &missing<Others...>};

  detail::some_next const* next_ = &no_next;
  detail::next_operations<R, Others...> const* operations_ = &no_operations;
};

}  // namespace lineage
