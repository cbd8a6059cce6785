// The three faults that physics libraries keep shipping, and the rest of symmetric.
#include "support/staff.hpp"

using namespace office;
using lineage::symmetric;

namespace {

using normal = int(virtual_<employee&>, virtual_<employee&>);

constexpr auto flip = [](int n) { return -n; };
constexpr auto fallback = [](employee&, employee&) { return 1; };

}  // namespace

TEST_CASE_METHOD(people, "the swapped order is served, with the other arguments in place") {
  auto const g = lineage::generic<staff, std::string(virtual_<employee&>, char, virtual_<employee&>), lineage::partial>(
      symmetric([](contractor& c, char between, programmer& p) { return c.agency + between + p.name; }));
  CHECK(g(lee, '+', pat) == "acme+someone");
  CHECK(g(pat, '+', lee) == "acme+someone");
}

TEST_CASE_METHOD(people, "the normal is flipped exactly once") {
  auto const g = lineage::generic<staff, normal>(
      fallback, symmetric([](manager&, programmer&) { return 5; }, flip),
      symmetric([](auto next, section_head&, programmer&) { return next() * 2; }, flip));
  CHECK(g(max, pat) == 5);
  CHECK(g(pat, max) == -5);
  CHECK(g(sam, pat) == 10);
  CHECK(g(pat, sam) == -10);
  CHECK(g(pat, pat) == 1);
}

TEST_CASE_METHOD(people, "a swapped method sees next's result in its own order") {
  auto const g =
      lineage::generic<staff, normal>(fallback, symmetric([](auto next, manager&, programmer&) { return next() + 100; },
                                                          [sign = -1](int n) { return sign * n; }));
  CHECK(g(max, pat) == 101);
  CHECK(g(pat, max) == -99);
}

TEST_CASE_METHOD(people, "a method on (A, Base) runs once for (A, A)") {
  int calls = 0;
  auto const g = lineage::generic<staff, normal>(
      fallback, symmetric([&](auto next, manager&, employee&) { return ++calls, next(); }, flip),
      symmetric(lineage::before([&](manager&, anything) { calls += 10; })));
  CHECK(g(max, sam) == 1);
  CHECK(calls == 11);
}

TEST_CASE_METHOD(people, "a method on (A, A) is never swapped") {
  auto const g = lineage::generic<staff, normal>(fallback, symmetric([](manager&, manager&) { return 5; }, flip));
  CHECK(g(max, sam) == 5);
}

TEST_CASE_METHOD(people, "symmetric works with on, call_as and with") {
  auto const g = lineage::generic<staff, normal>(
      fallback, [](manager&, employee&) { return 20; }, [](employee&, manager&) { return 30; },
      symmetric(lineage::on<contractor, programmer>([](auto next, auto& c, auto&) {
                  return static_cast<int>(c.agency.size()) + lineage::call_as<anything, anything>(next);
                }),
                flip),
      [](anything, anything) { return 1000; });
  CHECK(g.with([](anything, anything) { return 2000; })(pat, lee) == 1996);

  auto const old = lineage::generic<staff, normal>(fallback, symmetric([](manager&, programmer&) { return 5; }, flip));
  CHECK(old.with([](programmer&, manager&) { return 6; })(max, pat) == 5);
  CHECK(old.with([](programmer&, manager&) { return 6; })(pat, max) == 6);
  CHECK(old.with([](manager&, programmer&) { return 7; })(pat, max) == 1);
}
