// The twelve methods of the core workload, most specific first. C++ overloading finds no ambiguity among them, and no
// two have the same shape, so that a compiler cannot fold them into one branch-free body.
#pragma once

#include "tree.hpp"

namespace bench {

template <class F>
constexpr auto list_core_methods() {
  return list_of([](leaf<F, 0> const& a, leaf<F, 0> const& b) { return a.size * b.size; },
                 [](leaf<F, 1> const& a, leaf<F, 4> const& b) { return a.size + b.weight; },
                 [](leaf<F, 3> const& a, leaf<F, 3> const& b) { return a.size ^ b.value; },
                 [](leaf<F, 5> const& a, leaf<F, 7> const& b) { return (a.size << 2) - b.size; },
                 [](leaf<F, 6> const& a, leaf<F, 2> const& b) { return a.weight | b.size; },
                 [](leaf<F, 2> const& a, group<F, 0> const& b) { return a.size * 3 + b.weight; },
                 [](group<F, 0> const& a, group<F, 0> const& b) { return a.weight - b.weight; },
                 [](group<F, 0> const& a, group<F, 1> const& b) { return a.weight & b.value; },
                 [](group<F, 1> const& a, group<F, 0> const& b) { return (a.value >> 1) + b.weight; },
                 [](group<F, 1> const& a, group<F, 1> const& b) { return a.weight * b.value + 1; },
                 [](group<F, 2> const& a, group<F, 2> const& b) { return ~a.weight ^ b.weight; },
                 [](root<F> const& a, root<F> const& b) { return a.value + b.value * 5; });
}

template <class F>
using core_methods = decltype(list_core_methods<F>());

template <class F>
using core_overloads = boost::mp11::mp_rename<core_methods<F>, overloaded>;

template <class F, class Argument = by_root<F>>
inline constexpr auto meet = generic_of<F, int(Argument, Argument)>(core_methods<F>{});

inline std::vector<order> const every_order{order::sorted, order::random, order::skewed};

}  // namespace bench
