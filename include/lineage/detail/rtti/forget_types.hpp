// The one public name of the caches. Several public headers give it.
#pragma once

#include <lineage/detail/rtti/cache_list.hpp>

namespace lineage {

/// Makes the RTTI caches of the calling executable or shared library check their answers again, so that a library can
/// be unloaded. Call it once the library's objects are gone, and before another library is loaded. Other threads may be
/// calling meanwhile.
///
///   lineage::forget_types();
LINEAGE_DETAIL_PER_BINARY inline void forget_types() noexcept { detail::caches_of_this_binary.doubt_all(); }

}  // namespace lineage
