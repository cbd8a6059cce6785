// How a mistake becomes one compile error.
//
// Checks do not assert. They compute a type from lineage::mistake, or void, and the public entry point instantiates it.
// So the backtrace is short, the type's arguments are the culprits, and a mistake met twice is reported once.
#pragma once

namespace lineage::detail {

template <class...>
inline constexpr bool never = false;

struct unrelated {};

/// `static_assert(report(blame<Mistake>))` reports a mistake, and nothing for void. The compiler must instantiate the
/// mistake to rule out the second overload. Asking for its size instead would make Clang drop the caller as invalid,
/// and then complain about each use of it.
constexpr auto report(void const* /*mistake*/) noexcept -> bool { return true; }
constexpr auto report(unrelated const* /*never*/) noexcept -> bool { return true; }

template <class Mistake>
inline constexpr Mistake* blame = nullptr;

}  // namespace lineage::detail
