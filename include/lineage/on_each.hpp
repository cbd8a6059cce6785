// One callable for several classes.
#pragma once

#include <lineage/detail/method/each_of.hpp>

namespace lineage::detail::wrappers {

/// In a generic with one dispatched parameter, `methods(on<Classes>(f)...)`. In a match of one subject, an arm for each
/// of the classes, which hands `f` the object as that class.
///
///   on_each<parens, labelled>([](auto const& x) { return x.inner; })
template <class... Classes, class F>
  requires(sizeof...(Classes) != 0)
[[nodiscard]] constexpr auto on_each(F&& f) -> each_of<kept<F>, Classes...> {
  return {{}, keeper<kept<F>>::of(static_cast<F&&>(f))};
}

}  // namespace lineage::detail::wrappers

namespace lineage {
using namespace detail::wrappers;
}  // namespace lineage
