// Dispatch on a kind field that a class already has.
#pragma once

namespace lineage {

/// Objects whose kind field holds Value have the class T. Give `Object` if T exists only in the hierarchy: it is the
/// C++ class of those objects.
template <auto Value, class T, class Object = T>
struct kind {};

/// The same for every value from First to Last, both included. A `kind` inside the range wins.
template <auto First, auto Last, class T, class Object = T>
struct kind_range {};

/// The same for every value that no other case has.
template <class T, class Object = T>
struct otherwise {};

/// Specialize this for the root of a family of classes, before its first use, with
///   `static auto of(Root const&)`, which returns an integer or an enumerator, and
///   `using cases = boost::mp11::mp_list<...>`, of `kind`, `kind_range` and `otherwise`.
/// Values may be sparse or negative, and several may name one class. A subclass of Root that a hierarchy does not list
/// acts as its most specific listed ancestor.
template <class Root>
struct kinds {};

}  // namespace lineage
