// The options of a generic.
#pragma once

#include <lineage/errors.hpp>

namespace lineage {

/// Compares the leftmost argument first when sorting methods, whatever the hierarchy's rules say.
///
///   generic<shapes, two, lineage::left_to_right>(sides)
struct left_to_right {};

/// Compares the rightmost argument first when sorting methods, whatever the hierarchy's rules say.
///
///   generic<shapes, two, lineage::right_to_left>(sides)
struct right_to_left {};

/// Lets a generic compile although some classes have no primary method. A call on such classes raises
/// `no_applicable_method`.
///
///   generic<shapes, one, lineage::partial>(&circle::radius)
struct partial {};

/// Makes an ambiguous call a compile error, as C++ overloading does. A method that can never run is an error too.
///
///   generic<shapes, two, lineage::strict>(sides, [](box const&, box const&) { return 3; })
struct strict {};

/// Turns off the warning about a method that can never run.
///
///   generic<shapes, int(virtual_<circle const&>), lineage::allow_dead_methods>(...)
struct allow_dead_methods {};

/// Calls `Handler` with each run-time error of the generic, before the error is thrown or printed. `Handler` takes a
/// `dispatch_error const&`.
///
///   generic<shapes, one, lineage::partial, lineage::on_error<&note>>(&box::side)
template <auto Handler>
struct on_error {};

/// Ways to run every applicable primary method, most specific first.
namespace combine {

/// Runs every applicable primary method, for its effects.
///
///   generic<shapes, void(virtual_<shape const&>), lineage::combine::each>(...)
struct each {};

/// Runs the applicable primary methods until one returns false, and tells whether all returned true.
///
///   generic<shapes, bool(virtual_<shape const&>), lineage::combine::all>(...)
struct all {};

/// Runs the applicable primary methods until one returns true, and tells whether any did.
///
///   generic<shapes, bool(virtual_<shape const&>), lineage::combine::any>(...)
struct any {};

/// Runs every applicable primary method, and folds the results from the left with `Op{}`.
///
///   generic<shapes, int(virtual_<shape const&>), lineage::combine::fold<std::plus<>>>(...)
template <class Op>
struct fold {};

/// Makes a combination run the least specific method first.
///
///   generic<shapes, void(virtual_<shape const&>), lineage::combine::each, lineage::combine::most_specific_last>(...)
struct most_specific_last {};

}  // namespace combine
}  // namespace lineage
