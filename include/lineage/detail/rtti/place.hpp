// The answers that the caches hold.
#pragma once

#include <lineage/detail/compiler/device.hpp>

#include <cstddef>

namespace lineage::detail {

/// What a source finds out about an object.
struct place {
  unsigned key;
  int offset;  // in bytes, from the object to the class that the key names; only where static_cast cannot tell
};

/// Which vtable pointer decides an answer about a subobject: its own, that of the whole object, or neither.
enum class decider { own_vtable, whole_vtable, neither };

struct finding {
  place answer;
  decider decided_by;
};

LINEAGE_DETAIL_ANYWHERE inline auto bytes_between(void const* from, void const* to) noexcept -> std::ptrdiff_t {
  return static_cast<char const*>(to) - static_cast<char const*>(from);
}

constexpr auto fits_int(std::ptrdiff_t offset) noexcept -> bool { return static_cast<int>(offset) == offset; }

}  // namespace lineage::detail
