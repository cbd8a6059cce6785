#include <lineage/grouped.hpp>
#include <lineage/variant.hpp>

#include <array>
#include <deque>
#include <memory>
#include <random>
#include <stdexcept>
#include <vector>

#include "support/staff.hpp"

using namespace office;
using lineage::call_grouped;

namespace {

constexpr auto rate =
    lineage::generic<staff, int(virtual_<employee&>, virtual_<employee const&>, int), lineage::partial>(
        [](manager&, employee const&, int n) { return n; },
        [](programmer&, employee const&, int n) { return n < 0 ? throw std::runtime_error("midway") : -n; },
        [](auto next, contractor& c, manager const&, int) { return next() + static_cast<int>(c.agency.size()); });

using call = std::tuple<employee*, employee*, int>;

struct many;
struct item : lineage::tagged<many> {};

template <int N>
struct numbered : item {};

template <int N>
struct on_number {
  int operator()(numbered<N> const& /*object*/) const { return N; }
};

template <int... Is>
auto declare(std::integer_sequence<int, Is...>)
    -> lineage::hierarchy<lineage::c3, abstract<item>, class_<numbered<Is>, item>...>;

using hundreds = std::make_integer_sequence<int, 260>;
struct many : decltype(declare(hundreds{})){};

template <int... Is>
void check_hundreds(std::integer_sequence<int, Is...> /*numbers*/) {
  auto const g = lineage::generic<many, int(virtual_<item const&>)>(on_number<Is>{}...);
  struct objects : instance<numbered<Is>>... {
  } const all;
  item const* const items[] = {static_cast<instance<numbered<Is>> const*>(&all)...};
  std::vector<item const*> calls;
  std::vector<int> expected;
  for (int i = 0; i != 3000; ++i) calls.push_back(items[expected.emplace_back(i * 97 % 260)]);
  std::vector<int> results(calls.size());
  call_grouped(g, calls, results);
  CHECK(results == expected);
}

}  // namespace

TEST_CASE_METHOD(people, "each result belongs to its call, however the classes are mixed") {
  std::array<employee*, 4> const everyone{&max, &sam, &pat, &lee};
  std::mt19937 chance(1);
  for (unsigned const run : {1U, 20U, 40U, 1500U}) {
    for (std::size_t const size : {0U, 1U, 1024U, 1025U, 1026U, 5000U}) {
      std::vector<call> calls;
      std::vector<int> expected;
      for (employee *a = nullptr, *b = nullptr; calls.size() != size;) {
        if (calls.size() % run == 0) a = everyone[chance() % 4], b = everyone[chance() % 4];
        expected.push_back(rate(*a, *b, static_cast<int>(calls.size())));
        calls.emplace_back(a, b, static_cast<int>(calls.size()));
      }
      std::deque<int> results(size);
      call_grouped(rate, calls, results);
      CHECK(std::vector<int>(results.begin(), results.end()) == expected);
    }
  }
}

TEST_CASE_METHOD(people, "single arguments, references and owning pointers all serve, and each call runs once") {
  int calls = 0;
  auto const count = lineage::generic<staff, void(virtual_<employee&>)>([&](employee&) { calls += 1; },
                                                                        [&](manager&) { calls += 100; });
  std::vector<instance<manager>> objects(3);
  call_grouped(count, objects);
  call_grouped(count, std::vector<std::shared_ptr<employee>>{std::make_shared<instance<programmer>>()});
  call_grouped(count, std::array<std::tuple<employee&>, 2>{eve, sam});
  CHECK(calls == 402);
}

TEST_CASE("grouping copes with hundreds of methods") { check_hundreds(hundreds{}); }

TEST_CASE_METHOD(people, "errors leave a grouped call") {
  std::vector<call> calls(2000, call{&max, &eve, 1});
  std::vector<int> results(1999, 0);
  CHECK(contains(message_of<lineage::dispatch_error>([&] { call_grouped(rate, calls, results); }),
                 "2000 calls but room for 1999"));
  CHECK(results.front() == 0);

  calls[3] = {&pat, &eve, -1};
  CHECK_THROWS_AS(call_grouped(rate, calls), std::runtime_error);
  calls[3] = {&eve, &eve, 1};
  CHECK_THROWS_AS(call_grouped(rate, calls), lineage::no_applicable_method);
  calls[3] = {&max, nullptr, 1};
  CHECK_THROWS_AS(call_grouped(rate, calls), lineage::unknown_class);
}

TEST_CASE("a call whose argument an earlier method changed still gets the right method") {
  struct values : lineage::hierarchy<lineage::c3, class_<int>, class_<std::string>> {};
  using value = std::variant<int, std::string>;
  auto const toggle = lineage::generic<values, void(virtual_<value&>, value&, int&)>(
      [](int&, value& v, int& ints) { v = "text", ++ints; }, [](std::string&, value& v, int&) { v = 0; });
  value shared;
  int ints = 0;
  call_grouped(toggle, std::vector<std::tuple<value&, value&, int&>>(100, {shared, shared, ints}));
  CHECK(ints == 50);
}
