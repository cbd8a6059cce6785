// Dispatch through a project's own casts.
#pragma once

namespace lineage {

/// Specialize this for a family of classes that has casts of its own, before its first use, with
///   `template <class T> static auto to(Base const&)`, which returns a pointer to T, or null, and
///   `static auto identity(Base const&)`, which returns a pointer or an integer that only objects of one class share.
/// `match` needs only `to`, which may then also return a `std::optional<T>`.
///
///   template <std::derived_from<QObject> Base> struct lineage::casts<Base> { ... };
template <class Base>
struct casts {
  using lineage_unspecialized = void;
};

}  // namespace lineage
