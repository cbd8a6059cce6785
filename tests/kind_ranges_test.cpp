// Ranges and defaults of kinds, classes that exist only in the hierarchy, and one specialization of kinds for several
// hierarchies.
#include <lineage/grouped.hpp>
#include <lineage/inspect.hpp>

#include <cstdint>
#include <limits>
#include <vector>

#include "support/catch.hpp"

using boost::mp11::mp_list;
using lineage::abstract, lineage::class_, lineage::deduced, lineage::on, lineage::virtual_;

namespace {

/// `Filler` values are given a kind each, which decides how the kinds are looked up.
template <class Field, int Filler, int Step>
struct event {
  Field type;
};

template <class Event, int Number>
struct special : Event {};

template <class Event>
struct events
    : lineage::hierarchy<lineage::c3,
                         deduced<Event, special<Event, 1>, special<Event, 2>, special<Event, 3>, special<Event, 4>>> {};

template <class Event, int Step, int... Is>
auto filler_cases(std::integer_sequence<int, Is...>) -> mp_list<lineage::kind<40 + Is * Step, special<Event, 4>>...>;

struct instruction {
  int opcode;
};
struct binary : instruction {
  int left = 7;
  int right = 2;
};
struct load : instruction {};
struct volatile_load : load {};

struct add;
struct subtract {};
struct commutative;

struct code : lineage::hierarchy<lineage::c3, deduced<abstract<instruction>, binary, load>, abstract<commutative>,
                                 class_<add, commutative, binary>, class_<subtract, binary>> {};
struct coarse : lineage::hierarchy<lineage::c3, deduced<instruction, binary>> {};

struct body {
  virtual ~body() = default;
  int type = 0;
};
struct rounded : virtual body {
  int radius = 5;
};
struct ball : rounded {};
struct hollow;
struct bodies : lineage::hierarchy<lineage::c3, deduced<abstract<body>, rounded>, class_<hollow, rounded>> {};

}  // namespace

template <class Field, int Filler, int Step>
struct lineage::kinds<event<Field, Filler, Step>> {
  using root = event<Field, Filler, Step>;
  static constexpr Field of(root const& e) { return e.type; }
  using cases =
      boost::mp11::mp_append<mp_list<kind<1001, special<root, 3>>, kind_range<-3, 4, special<root, 1>>, otherwise<root>,
                                     kind_range<1000, 2'000'000'000, special<root, 2>>, kind<2, special<root, 3>>>,
                             decltype(filler_cases<root, Step>(std::make_integer_sequence<int, Filler>{}))>;
};

template <>
struct lineage::kinds<instruction> {
  static constexpr int of(instruction const& i) { return i.opcode; }
  using cases = mp_list<kind<1, add, binary>, kind<2, subtract, binary>, kind_range<3, 9, binary>, kind<10, load>,
                        kind<11, volatile_load>>;
};

template <>
struct lineage::kinds<body> {
  static int of(body const& b) { return b.type; }
  using cases = mp_list<kind<1, hollow, rounded>, otherwise<rounded>>;
};

namespace {

template <class Field, int Filler, int Step>
int wrong_kinds() {
  using root = event<Field, Filler, Step>;
  auto const number = lineage::generic<events<root>, int(virtual_<root const&>)>(
      [](root const&) { return 0; }, [](special<root, 1> const&) { return 1; },
      [](special<root, 2> const&) { return 2; }, [](special<root, 3> const&) { return 3; },
      [](special<root, 4> const&) { return 4; });
  std::vector<Field> types{std::numeric_limits<Field>::min(), 1'999'999'999, 2'000'000'000, 2'000'000'001,
                           std::numeric_limits<Field>::max()};
  for (int type = -300; type != 3000; ++type) types.push_back(type);
  int wrong = 0;
  for (Field const type : types) {
    bool const is_filler = type >= 40 && type < 40 + Filler * Step && (type - 40) % Step == 0;
    int const expected = is_filler                               ? 4
                         : type == 2 || type == 1001             ? 3
                         : type >= -3 && type <= 4               ? 1
                         : type >= 1000 && type <= 2'000'000'000 ? 2
                                                                 : 0;
    wrong += number(root{type}) == expected ? 0 : 1;
  }
  return wrong;
}

constexpr auto evaluate = lineage::generic<code, int(virtual_<instruction const&>)>(
    [](instruction const&) { return 0; }, [](binary const& b) { return b.left; },
    on<add>([](binary const& b) { return b.left + b.right; }),
    on<subtract>([](auto next, auto const& b) { return next() - b.right; }),
    lineage::around(on<commutative>([](auto next, auto const&) { return -next(); })));

}  // namespace

TEST_CASE("a kind beats a range, and a range beats otherwise, however the values are looked up") {
  CHECK(wrong_kinds<int, 2, 1>() == 0);
  CHECK(wrong_kinds<int, 30, 2>() == 0);
  CHECK(wrong_kinds<int, 30, 71>() == 0);
  CHECK(wrong_kinds<std::int64_t, 2, 1>() == 0);
  CHECK(wrong_kinds<std::int64_t, 30, 2>() == 0);
  CHECK(wrong_kinds<std::int64_t, 30, 71>() == 0);
}

TEST_CASE("the opcodes of one C++ class can be classes") {
  STATIC_REQUIRE(evaluate(binary{{1}}) == -9);
  binary const minus{{2}};
  binary const other{{5}};
  CHECK(evaluate(minus) == 5);
  CHECK(evaluate(other) == 7);
  CHECK(lineage::tag_of<code>(minus) == lineage::tag_v<code, subtract>);
  CHECK(lineage::is<code, commutative>(binary{{1}}));
  CHECK(lineage::as<code, binary>(static_cast<instruction const*>(&minus)) == &minus);
  CHECK(contains(lineage::explain(evaluate, minus), "argument 1: subtract, binary, instruction"));

  std::vector<int> results(2);
  lineage::call_grouped(evaluate, std::vector<instruction const*>{&minus, &other}, results);
  CHECK(results == std::vector{5, 7});

  auto const by_ref = lineage::generic<code, int(virtual_<lineage::ref<code, instruction const>>)>(
      [](instruction const&) { return 0; }, on<subtract>([](binary const& b) { return b.right; }));
  CHECK(by_ref(minus) + by_ref(other) == 2);

  auto const same = lineage::generic<code, bool(virtual_<instruction const&>, virtual_<instruction const&>)>(
      [](lineage::anything, lineage::anything) { return false; },
      lineage::on_same<binary>([](binary const& a, binary const& b) { return a.left == b.left; }));
  CHECK(same(minus, minus));
  CHECK_FALSE(same(minus, other));
}

TEST_CASE("a case that a hierarchy does not list acts as its nearest listed ancestor") {
  CHECK(lineage::tag_of<code>(volatile_load{{{11}}}) == lineage::tag_v<code, load>);
  CHECK(lineage::tag_of<coarse>(volatile_load{{{11}}}) == lineage::tag_v<coarse, instruction>);
  CHECK(lineage::tag_of<coarse>(binary{{1}}) == lineage::tag_v<coarse, binary>);
}

TEST_CASE("such classes and defaults are found behind a virtual base") {
  auto const size = lineage::generic<bodies, int(virtual_<body const&>)>(
      &rounded::radius, on<hollow>([](rounded const& r) { return -r.radius; }));
  ball object;
  CHECK(size(object) == 5);
  object.type = 1;
  CHECK(size(object) == -5);
  CHECK_THROWS_AS(size(body()), lineage::unknown_class);
}
