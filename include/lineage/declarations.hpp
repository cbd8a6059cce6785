// The words in which a hierarchy is declared.
#pragma once

namespace lineage {

/// The rules of ANSI Common Lisp. Arguments are compared from the left. Not monotonic.
struct clos {};

/// The rules of Pop-11's objectclass. Arguments are compared from the right.
struct objectclass {};

/// The rules of Python and Dylan. Arguments are compared from the left.
struct c3 {};

/// Declares T, which may be any type, complete or not, with its direct superclasses in order.
template <class T, class... Supers>
struct class_ {};

/// Declares a class that has no instances of its own, and so needs no methods.
template <class T, class... Supers>
struct abstract {};

/// Another name for `abstract`.
template <class T, class... Supers>
using mixin = abstract<T, Supers...>;

/// Declares each class with the superclass that C++ gives it: the nearest class of the hierarchy that is its public
/// base. An element is a complete class, an `abstract<T>`, a case of `kinds`, or an `mp_list` of those. A class with
/// several such bases needs a `class_` or `abstract` beside this, to give their order; that declaration wins.
template <class... Classes>
struct deduced {};

}  // namespace lineage
