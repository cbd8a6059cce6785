// Dispatch on a kind field that a class already has.
#pragma once

namespace lineage {

/// Objects whose kind field holds Value have the class T.
template <auto Value, class T>
struct kind {};

/// Specialize this for the root of a family of classes, before its first use, with
///   `static auto of(Root const&)`, which returns an integer or an enumerator, and
///   `using cases = boost::mp11::mp_list<lineage::kind<value, class>...>`.
/// Values may be sparse or negative, and several may name one class.
template <class Root>
struct kinds {};

}  // namespace lineage
