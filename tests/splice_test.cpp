// Objects, tags and refs of an inner hierarchy, under one that splices it in.
#include "support/animals.hpp"
#include "support/staff.hpp"

using namespace office;
using lineage::tag_v;

namespace {

struct devices;
struct device : lineage::tagged<devices> {};
struct printer : virtual device {
  int pages = 7;
};
struct devices : lineage::hierarchy<lineage::c3, lineage::deduced<device, printer>> {};

struct equipment : lineage::hierarchy<lineage::c3, zoo::animals, devices> {};
struct world : lineage::hierarchy<lineage::c3, equipment, staff, devices> {};

}  // namespace

TEST_CASE_METHOD(people, "one generic takes objects of several hierarchies") {
  auto const use =
      lineage::generic<world, int(virtual_<employee&>, virtual_<device const&>, virtual_<zoo::animal const&>)>(
          [](anything, anything, anything) { return 0; },
          [](contractor& c, printer const& p, zoo::pet const& pet) {
            return static_cast<int>(c.agency.size()) * 100 + p.pages * 10 + pet.licence;
          });
  instance<printer> const laser;
  CHECK(use(lee, laser, zoo::duck()) == 474);
  CHECK(use(max, laser, zoo::duck()) == 0);
  CHECK(use(lee, instance<device>(), zoo::duck()) == 0);
  CHECK_THROWS_AS(use(lee, printer(), zoo::duck()), lineage::unknown_class);

  CHECK(lineage::tag_of<world>(laser) == tag_v<world, printer>);
  CHECK(lineage::tag_of<world>(laser).index() == 7);
  CHECK(lineage::as<world, printer>(static_cast<device const*>(&laser)) == &laser);
  CHECK(lineage::ref<world, employee>(sam).tag() == tag_v<world, section_head>);
}

TEST_CASE_METHOD(people, "the tags and refs of an inner hierarchy serve too") {
  auto const g = lineage::generic<world, int(virtual_<lineage::tag<devices>>, virtual_<lineage::ref<staff, employee>>)>(
      [](anything, anything) { return 0; },
      lineage::on<printer, manager>([](lineage::tag<devices>, manager& m) { return m.reports; }),
      [](anything, lineage::ref<staff, programmer> p) { return static_cast<int>(p.tag().index()) + 10; });
  CHECK(g(tag_v<devices, printer>, lee) == 3);
  CHECK(g(tag_v<devices, device>, lee) == 0);
  CHECK(g(tag_v<devices, device>, pat) == 13);
}
