// A program may have names of its own that <lineage/match.hpp> has too, if it does not include that.
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

using namespace lineage;

constexpr int match = 1;
constexpr int try_match = 2;
constexpr int when = 3;

static_assert(match + try_match == when);
