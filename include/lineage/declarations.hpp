// The words in which a hierarchy is declared.
#pragma once

namespace lineage {

/// Selects the precedence rules of ANSI Common Lisp, and compares the leftmost argument first.
///
///   struct lisp_shapes : hierarchy<lineage::clos, shapes> {};
struct clos {};

/// Selects the precedence rules of Pop-11, and compares the rightmost argument first.
///
///   struct pop_shapes : hierarchy<lineage::objectclass, shapes> {};
struct objectclass {};

/// Selects the precedence rules of Python and Dylan, and compares the leftmost argument first.
///
///   struct python_shapes : hierarchy<lineage::c3, shapes> {};
struct c3 {};

/// Declares the class `T`, with its direct superclasses in order of precedence. `T` may be any type, complete or not.
///
///   struct numbers : hierarchy<c3, abstract<number>, class_<int, number>, class_<double, number>> {};
template <class T, class... Supers>
struct class_ {};

/// Declares a class that has no objects of its own, so that no generic needs a method for it.
///
///   abstract<shape>, class_<circle, shape>
template <class T, class... Supers>
struct abstract {};

/// Is another name for `abstract`.
///
///   struct printables : hierarchy<c3, lineage::mixin<printable>, class_<int, printable>> {};
template <class T, class... Supers>
using mixin = abstract<T, Supers...>;

/// Declares several classes, and takes the superclass of each from C++. A class with several listed bases also needs a
/// `class_`, to give their order.
///
///   struct same_shapes : hierarchy<c3, lineage::deduced<abstract<shape>, circle, box>> {};
template <class... Classes>
struct deduced {};

}  // namespace lineage
