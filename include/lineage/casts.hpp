// Dispatch through a project's own casts.
#pragma once

namespace lineage {

/// Tells Lineage, when you specialize it, how to use a project's own casts in place of RTTI. `template <class T> static
/// auto to(Base const&)` returns a pointer to T, or null. `static auto identity(Base const&)` returns a pointer or an
/// integer that decides every answer of `to`. `match` needs only `to`.
///
///   template <std::derived_from<widget> Base> struct lineage::casts<Base> { ... };
template <class Base>
struct casts {
  using lineage_unspecialized = void;
};

}  // namespace lineage
