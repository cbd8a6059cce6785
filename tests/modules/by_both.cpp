#include <lineage/match.hpp>
#include <lineage/open.hpp>

import lineage;

#include "mixed.hpp"

lineage::extension teach_cats() {
  return tricks.add([](auto next, cat const&) { return next() + 1; });
}

int tricks_by_match(pet const& given) {
  return lineage::match(given)([](dog const&) { return 5; }, [](pet const&) { return 0; });
}
