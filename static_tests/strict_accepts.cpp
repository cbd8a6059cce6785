// What strict lets through. What it refuses is in fail/.
#include "shapes.hpp"

using lineage::instance;
using pair = int(virtual_<shape const&>, virtual_<shape const&>);

constexpr auto resolved = lineage::generic<shapes, pair, lineage::strict>(
    [](shape const&, shape const&) { return 0; }, [](circle const&, shape const&) { return 1; },
    [](shape const&, box const&) { return 2; }, [](circle const&, box const&) { return 3; });

static_assert(resolved(instance<circle>(), instance<square>()) == 3);

// A symmetric method is no rival to itself.
constexpr auto mirrored = lineage::generic<shapes, pair, lineage::strict>(
    [](shape const&, shape const&) { return 0; }, lineage::symmetric([](circle const&, shape const&) { return 1; }));

static_assert(mirrored(instance<circle>(), instance<circle>()) == 1 &&
              mirrored(instance<box>(), instance<circle>()) == 1);

// A method that only next reaches can run, and one that with() has replaced is gone.
constexpr auto chained = lineage::generic<shapes, int(virtual_<shape const&>), lineage::strict>(
    [](shape const&) { return 1; }, [](auto next, circle const&) { return next() + 1; }, [](box const&) { return 5; });

static_assert(chained.with([](box const&) { return 6; })(instance<box>()) == 6);
