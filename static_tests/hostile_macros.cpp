// The macros of Windows, Qt, Unreal Engine and Xlib do not disturb any header. What Lineage includes comes first, as it
// must in such programs.
#include <boost/hana/concept/struct.hpp>
#include <boost/hana/for_each.hpp>
#include <boost/hana/pair.hpp>
#include <boost/hana/string.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/type.hpp>
#include <boost/mp11.hpp>

#include <algorithm>
#include <compare>
#include <coroutine>
#include <exception>
#include <iterator>
#include <memory>
#include <optional>
#include <ostream>
#include <ranges>
#include <string>
#include <tuple>
#include <variant>
#include <vector>

// NOLINTBEGIN
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define slots
#define signals public
#define emit
#define foreach(a, b) for (a : b)
#define forever for (;;)
#define near
#define far
#define small char
#define interface struct
#define hyper long long
#define pascal
#define IN
#define OUT
#define check(condition) static_cast<void>(condition)
#define verify(condition) static_cast<void>(condition)
#define ensure(condition) (condition)
#define None 0L
#define Bool int
#define Status int
// NOLINTEND

#include <lineage/fast_cast.hpp>
#include <lineage/grouped.hpp>
#include <lineage/hana.hpp>
#include <lineage/inspect.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/variant.hpp>

#include "shapes.hpp"

constexpr auto corners = lineage::generic<shapes, int(virtual_<shape const&>)>([](circle const&) { return 0; },
                                                                               [](box const&) { return 4; });

static_assert(corners(lineage::instance<square>()) == 4);
