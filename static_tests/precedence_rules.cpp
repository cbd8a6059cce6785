// The boats set clos apart, which is not monotonic. The panes set c3 apart.
#include <lineage/hierarchy.hpp>

using boost::mp11::mp_list;
using lineage::class_, lineage::cpl_t;

struct boat;
struct day_boat;
struct wheel_boat;
struct engineless;
struct multihull;
struct pedal_boat;
struct catamaran;
struct pedalo;

template <class Rules>
struct boats : lineage::hierarchy<Rules, class_<boat>, class_<day_boat, boat>, class_<wheel_boat, boat>,
                                  class_<engineless, day_boat>, class_<multihull, day_boat>,
                                  class_<pedal_boat, engineless, wheel_boat>, class_<catamaran, multihull>,
                                  class_<pedalo, pedal_boat, catamaran>> {};

static_assert(std::is_same_v<cpl_t<boats<lineage::clos>, pedal_boat>,
                             mp_list<pedal_boat, engineless, day_boat, wheel_boat, boat>>);
static_assert(
    std::is_same_v<cpl_t<boats<lineage::clos>, pedalo>,
                   mp_list<pedalo, pedal_boat, engineless, wheel_boat, catamaran, multihull, day_boat, boat>>);
static_assert(
    std::is_same_v<cpl_t<boats<lineage::objectclass>, pedalo>,
                   mp_list<pedalo, pedal_boat, engineless, catamaran, multihull, day_boat, wheel_boat, boat>>);
static_assert(std::is_same_v<cpl_t<boats<lineage::c3>, pedalo>, cpl_t<boats<lineage::objectclass>, pedalo>>);

struct pane;
struct scrolling;
struct editing;
struct scrollable;
struct editable;
struct both;

template <class Rules>
struct panes
    : lineage::hierarchy<Rules, class_<pane>, class_<scrolling>, class_<editing>, class_<scrollable, pane, scrolling>,
                         class_<editable, pane, editing>, class_<both, scrollable, editable>> {};

static_assert(
    std::is_same_v<cpl_t<panes<lineage::clos>, both>, mp_list<both, scrollable, editable, pane, editing, scrolling>>);
static_assert(std::is_same_v<cpl_t<panes<lineage::objectclass>, both>, cpl_t<panes<lineage::clos>, both>>);
static_assert(
    std::is_same_v<cpl_t<panes<lineage::c3>, both>, mp_list<both, scrollable, editable, pane, scrolling, editing>>);
