// mistake: unreadable_method
// message: wrap it in lineage::on
// culprits: lambda
#include "../shapes.hpp"

constexpr auto g = lineage::generic<shapes, two_shapes>([](auto& a, circle&) { return a.no_such_member; });

// A use adds no second error.
int use(shape& s) { return g(s, s); }
