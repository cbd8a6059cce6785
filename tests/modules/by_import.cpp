// Sees Lineage through the module alone.
#include <memory>
#include <variant>

import lineage;

#include "mixed.hpp"

using lineage::virtual_;

constexpr auto meet =
    lineage::generic<pets, int(virtual_<std::shared_ptr<pet> const&>, virtual_<pet const&>), lineage::partial>(
        [](cat&, dog const&) { return 1; }, [](auto next, dog&, dog const&) { return next ? 0 : 2; });

int main() {
  cat const tom;
  dog const rex;
  lineage::extension const taught = teach_cats();
  std::variant<int, float> const number = 2;
  bool const all_right = tricks(tom) == 1 && tricks(rex) == tricks_by_match(rex) &&
                         meet(std::make_shared<cat>(), rex) == 1 && meet(std::make_shared<dog>(), rex) == 2 &&
                         lineage::match(number)([](int n) { return n; }, [](float) { return 0; }) == 2 &&
                         lineage::tag_of<pets>(static_cast<pet const&>(rex)).name() == "dog" &&
                         lineage::precedence_of<pets, cat>().size() > 3 &&
                         lineage::explain(meet, std::make_shared<cat>(), rex).size() > 3;
  try {
    return meet(std::make_shared<cat>(), tom) + 1;
  } catch (lineage::no_applicable_method const&) {
    return all_right ? 0 : 1;
  }
}
