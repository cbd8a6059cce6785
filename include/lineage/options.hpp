// The options of a generic.
#pragma once

#include <lineage/errors.hpp>

namespace lineage {

/// Compare the leftmost argument first, whatever the hierarchy's rules say.
struct left_to_right {};

/// Compare the rightmost argument first, whatever the hierarchy's rules say.
struct right_to_left {};

/// Allow gaps. A call that falls in one raises `no_applicable_method`.
struct partial {};

/// Refuse a winner that is not at least as specific in every argument as each other applicable primary method, and
/// refuse a method that can never run.
struct strict {};

/// Do not warn of a method that can never run.
struct allow_dead_methods {};

/// Call `Handler(dispatch_error const&)` before an error is thrown or printed.
template <auto Handler>
struct on_error {};

/// Ways to run every applicable primary method, most specific first.
namespace combine {

/// For their effects. The result must be void.
struct each {};

/// Until one returns false. The result must be bool.
struct all {};

/// Until one returns true. The result must be bool.
struct any {};

/// Folding the results from the left with `Op{}`.
template <class Op>
struct fold {};

/// Beside one of the others: run the least specific method first.
struct most_specific_last {};

}  // namespace combine
}  // namespace lineage
