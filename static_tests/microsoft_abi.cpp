// What Microsoft's ABI lays out differently. It must hold on every target; scripts/matrix tries that one.
#include <lineage/lineage.hpp>

using lineage::instance, lineage::virtual_;

struct shapes;

struct shape : lineage::tagged<shapes> {
  int area = 0;
};

struct circle : shape {};

struct device {
  virtual ~device() = default;
};

struct screen : device {};

struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle, device, screen>> {};

static_assert(sizeof(instance<circle>) == sizeof(circle));
static_assert(lineage::tag<shapes>::from_index(1)->name() == "circle");

constexpr auto draw = lineage::generic<shapes, int(virtual_<shape&>, virtual_<device&>)>(
    [](shape&, device&) { return 0; }, [](auto next, circle&, screen&) { return next() + 1; });
static_assert(sizeof(draw) == 1);

#if defined(_MSC_VER) && LINEAGE_DETAIL_VTABLE_KEY
#error "The cache must not read an Itanium vtable pointer here."
#endif

int draw_on(shape& s, device& d) { return draw(s, d); }
