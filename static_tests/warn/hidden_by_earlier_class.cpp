// method: label
#include "../shapes.hpp"

struct labels;
struct item : lineage::tagged<labels> {};
struct label {};
struct badge : item, label {};
struct labels : lineage::hierarchy<lineage::c3, class_<item>, mixin<label>, class_<badge, item, label>> {};

constexpr auto g = lineage::generic<labels, int(virtual_<item&>)>([](item&) { return 0; }, [](label&) { return 1; });
