// Which method runs, in what order, and what happens when none does.
#include <functional>

#include "support/staff.hpp"

using namespace office;

namespace {

template <class... Options>
constexpr auto meet = lineage::generic<staff, two, Options...>(
    [](employee&, employee&) { return "base"; }, [](auto next, manager&, employee&) { return "left " + next(); },
    [](auto next, employee&, manager&) { return "right " + next(); });

std::string separately(lineage::next_method<std::string(int)> next, manager& m, int n) {
  return next ? std::to_string(m.reports) + " " + next() + " " + next(n + 1) : "last";
}

std::string unguarded(lineage::next_method<std::string()> next, employee& /*e*/) { return next(); }

std::string handled;

void remember(lineage::dispatch_error const& error) { handled = error.what(); }

}  // namespace

TEST_CASE_METHOD(people, "the most specific method runs, on the right subobject") {
  auto const title = lineage::generic<staff, one>([](employee& e) { return e.name; },
                                                  [](manager& m) { return std::to_string(m.reports); },
                                                  [](contractor& c) { return c.agency; });
  CHECK(title(eve) == "someone");
  CHECK(title(pat) == "someone");
  CHECK(title(sam) == "3");
  CHECK(title(lee) == "acme");
  CHECK(std::function<std::string(employee&)>(title)(max) == "3");
}

TEST_CASE_METHOD(people, "the rules choose the argument order, and an option overrides it") {
  CHECK(meet<>(max, sam) == "right left base");
  CHECK(meet<lineage::right_to_left>(max, sam) == "right left base");
  CHECK(meet<lineage::left_to_right>(max, sam) == "left right base");
  CHECK(meet<>(max, pat) == "left base");
}

TEST_CASE_METHOD(people, "anything ranks last") {
  auto const g = lineage::generic<staff, one>([](anything) { return "anything"; },
                                              [](auto next, manager&) { return "manager " + next(); });
  CHECK(g(lee) == "manager anything");
  CHECK(g(pat) == "anything");
}

TEST_CASE_METHOD(people, "next can be tested, repeated, and given other arguments") {
  auto const g = lineage::generic<staff, int(int, virtual_<employee&>, int&)>(
      [](auto next, int n, employee&, int& calls) {
        ++calls;
        if constexpr (next) return -1;
        return n;
      },
      [](auto next, int n, manager&, int& calls) { return next() * 100 + next(n + 1, calls); });
  int calls = 0;
  CHECK(g(4, max, calls) == 405);
  CHECK(calls == 2);
}

TEST_CASE_METHOD(people, "next_method serves functions that are not templates") {
  using signature = std::string(virtual_<manager&>, int);
  CHECK(lineage::generic<staff, signature>(&separately, [](employee&, int n) { return std::to_string(n); })(lee, 7) ==
        "3 7 8");
  CHECK(lineage::generic<staff, signature>(separately)(lee, 7) == "last");
  CHECK(separately({}, max, 0) == "last");
  CHECK(message_of<lineage::no_next_method>([&] { lineage::generic<staff, one> (&unguarded)(sam); }) ==
        "lineage: no next method for (office::section_head)");
  CHECK_THROWS_AS(unguarded({}, max), lineage::no_next_method);
}

TEST_CASE_METHOD(people, "a partial generic raises in its gaps, after telling its handler") {
  auto const g = lineage::generic<staff, two, lineage::partial, lineage::on_error<&remember>>(
      [](manager&, programmer&) { return "ok"; });
  CHECK(g(lee, pat) == "ok");
  CHECK(g.applies_to(lee, pat));
  CHECK_FALSE(g.applies_to(pat, lee));
  std::string const expected = "lineage: no applicable method for (office::programmer, office::project_leader)";
  CHECK(message_of<lineage::no_applicable_method>([&] { g(pat, lee); }) == expected);
  CHECK(handled == expected);

  manager plain;
  CHECK_FALSE(g.applies_to(plain, pat));
  CHECK_THROWS_AS(g(plain, pat), lineage::unknown_class);
  CHECK_THROWS_AS(g(max, plain), lineage::unknown_class);
  CHECK(contains(handled, "instance<T>"));
  CHECK_THROWS_AS((lineage::generic<staff, one, lineage::partial>()(eve)), lineage::no_applicable_method);
}

TEST_CASE_METHOD(people, "an error knows the signature of its generic") {
  auto const g =
      lineage::generic<staff, int(virtual_<employee&>, char), lineage::partial>([](manager&, char) { return 0; });
  employee untagged;
  std::string signatures;
  for (employee* const wrong : {static_cast<employee*>(&pat), &untagged}) {
    try {
      g(*wrong, 'x');
    } catch (lineage::dispatch_error const& error) {
      signatures += error.signature();
    }
  }
  std::erase(signatures, ' ');
  CHECK(signatures == "int(virtual_<office::employee&>,char)int(virtual_<office::employee&>,char)");
}

TEST_CASE_METHOD(people, "a generic without state converts to a function pointer") {
  std::string (*const pointer)(employee&, employee&) = meet<>;
  CHECK(pointer(max, pat) == "left base");
  int (*const quiet)(employee&) noexcept =
      lineage::generic<staff, int(virtual_<employee&>) noexcept>([](anything) { return 1; });
  CHECK(quiet(max) == 1);
  STATIC_REQUIRE(
      !std::is_convertible_v<decltype(lineage::generic<staff, one>(&employee::name)), std::string (*)(employee&)>);
}

TEST_CASE_METHOD(people, "a method can be any callable") {
  struct counter {
    int calls = 0;
    std::string operator()(programmer& /*p*/) { return std::to_string(++calls); }
  };
  std::string const captured = "captured";
  auto const g = lineage::generic<staff, one>(
      &employee::name, counter{}, [captured](manager&) { return captured + "!"; }, &contractor::agency);
  CHECK(g(eve) == "someone");
  CHECK(g(pat) == "1");
  CHECK(g(pat) == "2");
  CHECK(g(sam) == "captured!");
  CHECK(g(lee) == "acme");

  std::string (*const missing)(employee&) = nullptr;
  CHECK(contains(message_of<lineage::no_applicable_method>([&] { lineage::generic<staff, one>(missing)(eve); }),
                 "null pointer"));
}

namespace {

// Two classes that order the same two mixins oppositely must not share a row.
struct orders;
struct base : lineage::tagged<orders> {};
struct salt {};
struct sugar {};
struct savoury : base, salt, sugar {};
struct sweet : base, sugar, salt {};
struct orders : lineage::hierarchy<lineage::clos, abstract<base>, mixin<salt>, mixin<sugar>,
                                   class_<savoury, salt, sugar, base>, class_<sweet, sugar, salt, base>> {};

// Enough classes and methods for a compressed table and a table of pointers.
struct many;
struct item : lineage::tagged<many> {};

template <int N>
struct numbered : item {};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::c3, class_<numbered<Is>, item>..., abstract<item>, class_<salt>,
                          class_<numbered<-1>, item>>;

using seventy = std::make_integer_sequence<int, 70>;
struct many : decltype(declare(seventy{})){};

template <int N>
struct on_number {
  int operator()(numbered<N> const& /*a*/, numbered<N / 2> const& /*b*/) const { return N; }
};

template <int... Is>
void check_many(std::integer_sequence<int, Is...> /*numbers*/) {
  auto const g = lineage::generic<many, int(virtual_<item const&>, virtual_<item const&>), lineage::partial>(
      on_number<Is>{}..., [](numbered<-1> const&, item const&) { return -1; });
  std::tuple<instance<numbered<Is>>...> const objects;
  item const* const items[] = {&std::get<Is>(objects)...};
  int wrong = 0;
  for (int a = 0; a != 70; ++a) {
    for (int b = 0; b != 70; ++b) wrong += g.applies_to(*items[a], *items[b]) == (b == a / 2) ? 0 : 1;
    wrong += g(*items[a], *items[a / 2]) == a && g(instance<numbered<-1>>(), *items[a]) == -1 ? 0 : 1;
  }
  CHECK(wrong == 0);
  CHECK_THROWS_AS(g(*items[0], *items[9]), lineage::no_applicable_method);
  CHECK_THROWS_AS(g(*items[0], item()), lineage::unknown_class);
}

}  // namespace

TEST_CASE("classes with the same ancestors in another order get other methods") {
  auto const taste = lineage::generic<orders, int(virtual_<base const&>)>([](salt const&) { return 1; },
                                                                          [](sugar const&) { return 2; });
  CHECK(taste(instance<savoury>()) == 1);
  CHECK(taste(instance<sweet>()) == 2);
}

TEST_CASE("large tables give the same answers") { check_many(seventy{}); }
