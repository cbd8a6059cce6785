// When the classes are known at the call site, a tagged call folds to the method's body. This links only if it does.
#include <lineage/lineage.hpp>

using lineage::class_, lineage::virtual_;

struct shapes;
struct shape : lineage::tagged<shapes> {};
struct circle : shape {};
struct box : shape {};
struct shapes : lineage::hierarchy<lineage::c3, class_<shape>, class_<circle, shape>, class_<box, shape>> {};

int never_defined();

constexpr auto meet = lineage::generic<shapes, int(virtual_<shape&>, virtual_<shape&>, int)>(
    [](shape&, shape&, int) { return never_defined(); }, [](circle&, shape&, int n) { return n; },
    [](auto next, circle&, box&, int) { return next() - 1; });

int main(int argc, char** /*argv*/) {
  lineage::instance<circle> a;
  lineage::instance<box> b;
  return meet(a, b, argc);
}
