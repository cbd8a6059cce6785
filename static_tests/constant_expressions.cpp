// Every source of tags and every form that C++ allows in a constant expression works there.
#include <array>
#include <lineage/grouped.hpp>
#include <lineage/variant.hpp>

#include "shapes.hpp"

using lineage::instance;

constexpr int boxed(lineage::next_method<int()> next, box const& /*b*/) { return next() + 10; }

constexpr auto describe = lineage::generic<shapes, int(virtual_<shape const&>) noexcept>(
    [](shape const&) { return 1; }, &boxed, [bonus = 100](auto next, square const&) { return next() + bonus; });

static_assert(describe(instance<circle>()) == 1 && describe(instance<box>()) == 11 &&
              describe(instance<square>()) == 111);
static_assert(noexcept(describe(std::declval<shape&>())));
static_assert(describe.with([](box const&) { return 7; })(instance<square>()) == 107);
static_assert(describe.applies_to(instance<box>()) && !describe.applies_to(box()));

constexpr instance<square> tile;
constexpr instance<square> copy = tile;
constexpr shape const& some_shape = copy;

static_assert(sizeof(lineage::tagged<shapes>) == 4 && sizeof(tile) == 4 &&
              std::is_trivially_destructible_v<instance<square>>);
static_assert(lineage::tag_of<shapes>(some_shape) == lineage::tag_v<shapes, square>);
static_assert(lineage::tag_of<shapes>(some_shape).name() == "square");
static_assert(lineage::is<shapes, box>(some_shape) && !lineage::is<shapes, circle>(some_shape));

constexpr auto by_ref = lineage::generic<shapes, int(virtual_<lineage::ref<shapes, shape const>>)>(
    [](shape const&) { return 1; }, [](lineage::ref<shapes, box const>) { return 2; });

constexpr bool pointers_work() {
  instance<square> const object;
  shape const* const pointer = &object;
  std::array<shape const*, 2> const calls{pointer, pointer};
  std::array<int, 2> results{};
  lineage::call_grouped(describe, calls, results);
  return by_ref(object) == 2 && lineage::as<shapes, box>(pointer) == &object && results[1] == 111;
}

static_assert(pointers_work());

constexpr auto by_variant = lineage::generic<shapes, int(virtual_<std::variant<circle, square> const&>)>(
    [](shape const&) { return 1; }, [](box const&) { return 2; });

static_assert(by_variant(circle()) == 1 && by_variant(square()) == 2);

struct token {
  long long type;
};
struct word : token {};
struct digit : token {};
struct tokens : lineage::hierarchy<lineage::c3, abstract<token>, class_<word, token>, class_<digit, token>> {};

template <>
struct lineage::kinds<token> {
  static constexpr long long of(token const& t) { return t.type; }
  using cases = boost::mp11::mp_list<kind<-70000, word>, kind<1LL << 40, digit>>;
};

static_assert(lineage::is<tokens, word>(word{{-70000}}) && lineage::tag_of<tokens>(digit{{1LL << 40}}).index() == 2);

struct animal {
  [[nodiscard]] constexpr virtual int legs() const { return 0; }
};
struct dog : animal {};
struct puppy : dog {};
struct animals : lineage::hierarchy<lineage::c3, class_<animal>, class_<dog, animal>> {};

constexpr auto sound = lineage::generic<animals, int(virtual_<animal const&>)>([](animal const&) { return 1; },
                                                                               [](dog const&) { return 2; });

constexpr animal fish;
constexpr dog rex;
constexpr puppy bit;

static_assert(sound(fish) == 1 && sound(rex) == 2 && sound(bit) == 2);

constexpr auto nesting = lineage::generic<shapes, int(virtual_<shape const*>, int)>(
    [](std::nullptr_t, int depth) { return depth; },
    lineage::recursive([](auto self, shape const* s, int depth) { return self(depth < 3 ? s : nullptr, depth + 1); }));

static_assert(nesting(&tile, 0) == 4);

constexpr auto ordered = lineage::generic<shapes, int(virtual_<shape const&>, virtual_<shape const&>, int)>(
    [](shape const&, shape const&, int) { return 0; },
    lineage::on_same<shape>([](auto const&, auto const&, int) { return 1; }),
    lineage::symmetric([](circle const&, box const&, int n) { return n; },
                       lineage::mirror([](auto run, int n) { return -run(n + 1); })));

static_assert(ordered(tile, copy, 5) == 1 && ordered(tile, instance<box>(), 5) == 0 &&
              ordered(tile, instance<circle>(), 5) == -6);
