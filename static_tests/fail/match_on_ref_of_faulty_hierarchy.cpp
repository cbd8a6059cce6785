// mistake: order_of_bases_unknown
// message: several bases
// culprits: both left right
#include <lineage/match.hpp>

struct top {};
struct left : virtual top {};
struct right : virtual top {};
struct both : left, right {};
struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<top, left, right, both>> {};

int f(lineage::ref<classes, top> r) {
  return lineage::match(r)([](both&) { return 1; }, [](top&) { return 0; });
}
