// Arguments that are passed only to ask an overloaded callable a question. None of them is ever made.
#pragma once

#include <lineage/detail/argument/anything.hpp>
#include <lineage/detail/method/matches.hpp>

// NOLINTBEGIN(google-explicit-constructor)
namespace lineage::detail {

/// Converts to nothing, so only `auto`, `anything` and their like take it. It differs for each position, so parameters
/// `(T, T)` do not take two strangers.
template <int Position>
struct stranger : probe_base {};

template <class T>
inline constexpr bool is_stranger = false;

template <int Position>
inline constexpr bool is_stranger<stranger<Position>&> = true;

/// A probe that `anything` does not take, since the `T const&` of its constructor binds to no volatile rvalue. Nor does
/// `probe_base const&`, so it must not have that base.
template <class Probe>
struct shy_probe : Probe {
  shy_probe(shy_probe const volatile&&) noexcept;
};

template <class Probe>
using shy = shy_probe<Probe> volatile&&;

/// Converts to `Arg`. That uses up the one user-defined conversion that C++ allows for an argument.
template <class Arg>
struct converts_to {
  operator Arg() const volatile;
};

/// Converts to a class or its public bases. Unlike converts_to, it leaves a call ambiguous between two of those.
template <class Class>
struct only_bases {
  template <class T>
    requires derives<Class, T const>
  operator T&() const volatile;
  template <class T>
    requires derives<Class, T const>
  operator T&&() const volatile;
};

/// Converts to a value of a type that is no class, and to no other type. A pointer may gain const, which is no
/// change of value.
template <class Scalar>
struct only_value {
  template <class T>
    requires std::is_same_v<T const, Scalar const> || (std::is_pointer_v<T> && derives<Scalar, T const>)
  operator T() const volatile;
};

template <class Scalar>
struct only_reference {
  template <class T>
    requires std::is_same_v<T, Scalar>
  operator T&() const volatile;
};

/// Fits a parameter that names the type of an argument, or a base of it.
template <class Arg, class Value = std::remove_cvref_t<Arg>>
using exact_probe = shy<if_<std::is_scalar_v<Value>, only_value<Value>, converts_to<Arg>>>;

template <class T, class Class>
concept strictly_derives = derives<T, Class const> && !std::is_same_v<T const, Class const>;

/// Converts to any subclass of a subject's class, and to whatever `Base` converts to. If the subject is a pointer, it
/// also converts to a pointer to a subclass.
template <class Seen, class Base = unrelated, class Class = typename Seen::object>
struct any_subclass : Base {
  template <strictly_derives<Class> T>
  operator T&() const volatile;
  template <strictly_derives<Class> T>
    requires Seen::source::is_pointer
  operator T*() const volatile;
  template <class T>
    requires Seen::source::is_pointer && strictly_derives<typename T::element_type, Class> && (!derives<T, Class const>)
  operator T() const volatile;
};

/// Converts to a subject as it is passed, or to a subclass of its class.
template <class Seen>
struct itself_or_subclass : probe_base, any_subclass<Seen, converts_to<typename Seen::subject>> {};

}  // namespace lineage::detail
// NOLINTEND(google-explicit-constructor)
