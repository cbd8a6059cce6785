// What must not warn of a method that can never run. What must is in warn/.
#include "shapes.hpp"

// A default that only its own subclasses' methods hide.
constexpr auto with_default = lineage::generic<shapes, one_shape>([](shape&) { return 0; }, [](circle&) { return 1; },
                                                                  lineage::on<box>([](auto&) { return 2; }));
static_assert(with_default.applies_to(lineage::instance<box>()));

// A method that with() has replaced, in both of its orders.
constexpr auto replaced = lineage::generic<shapes, two_shapes>([](shape&, shape&) { return 0; },
                                                               lineage::symmetric([](circle&, box&) { return 1; }))
                              .with([](circle&, box&) { return 2; });
static_assert(replaced.applies_to(lineage::instance<box>(), lineage::instance<circle>()));

// A symmetric method of which only one order can arrive.
constexpr auto one_order = lineage::generic<shapes, int(virtual_<circle const&>, virtual_<box const&>)>(
    lineage::symmetric([](box const&, circle const&) { return 1; }));
static_assert(one_order(lineage::instance<circle>(), lineage::instance<box>()) == 1);

constexpr auto allowed = lineage::generic<shapes, one_shape, lineage::allow_dead_methods>([](shape&) { return 0; },
                                                                                          [](bystander&) { return 1; });
static_assert(allowed.applies_to(lineage::instance<box>()));
