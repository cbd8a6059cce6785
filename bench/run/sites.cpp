// The core workload where the loop is not the only call of the generic in its file, so its dispatch is not inlined.
#include "core.hpp"

namespace bench {

struct called_often : flavour<lineage::tagged<classes<called_often>>> {};

using often = root<called_often> const&;

int elsewhere(often a, often b) { return meet<called_often>(a, b) + 1; }
int yet_elsewhere(often a, often b) { return meet<called_often>(b, a) * meet<called_often>(a, a); }

[[maybe_unused]] static bool const added = add<leaves<called_often, lineage::instance>, 2>(
    "core/tagged, one of four calls", [](auto const& call) { return meet<called_often>(*call[0], *call[1]); });

}  // namespace bench
