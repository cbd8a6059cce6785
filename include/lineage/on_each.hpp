// One callable for several classes.
#pragma once

#include <lineage/detail/method/each_of.hpp>

namespace lineage::detail::wrappers {

/// Makes a method, or an arm of a `match`, for each of several classes out of one callable.
///
///   lineage::on_each<circle, box>([](auto const&) { return 1; })
template <class... Classes, class F>
  requires(sizeof...(Classes) != 0)
[[nodiscard]] constexpr auto on_each(F&& f) -> each_of<kept<F>, Classes...> {
  return {{}, keeper<kept<F>>::of(static_cast<F&&>(f))};
}

}  // namespace lineage::detail::wrappers

namespace lineage {
using namespace detail::wrappers;
}  // namespace lineage
