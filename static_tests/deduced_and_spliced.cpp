#include "shapes.hpp"

using boost::mp11::mp_list;
using lineage::c3, lineage::classes_t, lineage::cpl_t, lineage::deduced, lineage::direct_supers_t,
    lineage::is_consistent_v;

// The nearest listed public base, in any order, with unlisted ones skipped.
struct unlisted : square {};
struct tile : unlisted {};
struct secret : private circle {};
struct found : lineage::hierarchy<c3, deduced<tile, mp_list<square, mp_list<abstract<shape>>>, circle, secret, int>> {};

static_assert(std::is_same_v<classes_t<found>, mp_list<tile, square, shape, circle, secret, int>>);
static_assert(std::is_same_v<cpl_t<found, tile>, mp_list<tile, square, shape>>);
static_assert(std::is_same_v<cpl_t<found, secret>, mp_list<secret>>);

// A declaration beside it wins, and the class keeps the index of its first mention.
struct labelled : bystander, box {};
struct ordered
    : lineage::hierarchy<c3, deduced<labelled, shape, box, bystander, box>, class_<labelled, box, bystander>> {};

static_assert(std::is_same_v<classes_t<ordered>, mp_list<labelled, shape, box, bystander>>);
static_assert(std::is_same_v<direct_supers_t<ordered, labelled>, mp_list<box, bystander>>);
static_assert(!is_consistent_v<c3, deduced<labelled, box, bystander>>);

// A base that is reached twice is no second superclass.
struct top {};
struct middle : virtual top {};
struct bottom : middle, virtual top {};
static_assert(
    std::is_same_v<direct_supers_t<lineage::hierarchy<c3, deduced<bottom, middle, top>>, bottom>, mp_list<middle>>);

// A repeated base is no superclass if each way to it is private.
struct listener {
  virtual ~listener() = default;
};
struct keys : listener {};
struct mouse : listener {};
struct window : private keys, private mouse {};
struct dialog : window {};
struct half_open : keys, private mouse {};
struct listeners : lineage::hierarchy<c3, deduced<listener, keys, mouse, window, dialog>> {};

template <class T, class... Others>
using deduced_list = cpl_t<lineage::hierarchy<c3, deduced<listener, T, Others...>>, T>;

static_assert(std::is_same_v<cpl_t<listeners, dialog>, mp_list<dialog, window>>);
static_assert(std::is_same_v<deduced_list<half_open, keys, mouse>, mp_list<half_open, keys, listener>>);
static_assert(std::is_same_v<deduced_list<half_open, mouse>, mp_list<half_open, listener>>);
static_assert(
    std::is_invocable_v<decltype(lineage::generic<listeners, void(virtual_<listener&>)>([](listener&) {})), keys&>);

// The bases may come from anywhere in the hierarchy.
struct wider : lineage::hierarchy<c3, shapes, deduced<tile, square>> {};
static_assert(std::is_same_v<cpl_t<wider, tile>, mp_list<tile, square, box, shape>>);
static_assert(lineage::tag_v<wider, tile>.index() == 5 && lineage::tag_v<wider, square>.index() == 3);

// What two hierarchies declare alike counts once.
struct diamond : lineage::hierarchy<lineage::clos, wider, mp_list<shapes>> {};
static_assert(std::is_same_v<classes_t<diamond>, classes_t<wider>>);
static_assert(!is_consistent_v<c3, shapes, found> && !is_consistent_v<c3, shapes, class_<shape>>);
static_assert(!is_consistent_v<c3, deduced<top>, class_<middle>, class_<middle>>);

// A deep chain needs no flag. clang-tidy would take minutes over it, and sees the same code in a short one.
#ifdef __clang_analyzer__
constexpr int depth = 3;
#else
constexpr int depth = 300;
#endif

template <int Depth>
struct level : level<Depth - 1> {};

template <>
struct level<0> {};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>) -> lineage::hierarchy<c3, deduced<level<Is>...>>;

struct chain : decltype(declare(std::make_integer_sequence<int, depth>{})){};
static_assert(std::is_same_v<direct_supers_t<chain, level<depth - 1>>, mp_list<level<depth - 2>>>);
