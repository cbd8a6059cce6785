// The optional headers, built without RTTI and exceptions, and with warnings as errors.
#include <lineage/grouped.hpp>
#include <lineage/hana.hpp>
#include <lineage/inspect.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

struct shapes;
struct shape : lineage::tagged<shapes> {};
struct circle : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle>> {};

constinit lineage::open_generic<shapes, int(lineage::virtual_<std::shared_ptr<shape> const&>)> corners{
    [](shape&) { return 4; }};

int main() {
  std::shared_ptr<shape> const round = std::make_shared<lineage::instance<circle>>();
  int const at_first = corners(round);
  lineage::extension const circles = corners.add([](auto next, circle&) { return next() - 4; });
  bool const explained = lineage::explain(corners, round).find("primary (circle)") != std::string::npos;
  return at_first == 4 && corners(round) == 0 && explained ? 0 : 1;
}
