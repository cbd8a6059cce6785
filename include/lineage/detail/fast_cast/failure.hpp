// What a failed cast to a reference does.
#pragma once

#include <lineage/detail/compiler/attributes.hpp>
#include <lineage/detail/compiler/builtins.hpp>

#include <typeinfo>

namespace lineage::detail {

/// Lets a built-in cast fail, and so does just what that does, with or without exceptions.
[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD inline void fail_cast() {
#if LINEAGE_DETAIL_RTTI
  std::bad_typeid const other;
  std::exception const* const volatile opaque = &other;
  static_cast<void>(dynamic_cast<std::bad_cast const&>(*opaque).what());
#endif
  unreachable();
}

}  // namespace lineage::detail
