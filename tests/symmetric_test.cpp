// `symmetric`: the swapped order is served, a result is flipped once, and no method runs twice.
#include <memory>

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

namespace {

using posed = void(virtual_<employee&>, char, virtual_<employee&>, char, std::string&);

constexpr auto other_way = lineage::mirror([](auto run, char first, char second, std::string& out) {
  out += '<';
  run(second, first, out);
  out += '>';
});

constexpr auto note_poses = [](employee&, char first, employee&, char second, std::string& out) {
  (out += first) += second;
};

}  // namespace

TEST_CASE_METHOD(people, "a mirror gives each argument its own companions, and next goes through it again") {
  auto const g = lineage::generic<staff, posed>(
      note_poses,
      symmetric([](auto next, manager&, char own, programmer&, char,
                   std::string& out) { out += own, next(), next('x', 'y', out); },
                other_way),
      lineage::before(symmetric(
          [](section_head&, char own, programmer&, char, std::string& out) { (out += '!') += own; }, other_way)));
  std::string out;
  g(max, 'm', pat, 'p', out);
  CHECK(std::exchange(out, "") == "mmpxy");
  g(pat, 'p', max, 'm', out);
  CHECK(std::exchange(out, "") == "<m<pm><yx>>");
  g(pat, 'p', sam, 's', out);
  CHECK(out == "<!s><s<ps><yx>>");
}

TEST_CASE_METHOD(people, "a mirror may have state, change the result, and pass on a move-only argument") {
  using box = std::unique_ptr<int>;
  auto const g = lineage::generic<staff, int(virtual_<employee&>, virtual_<employee&>, box), lineage::partial>(
      symmetric(lineage::on<manager, programmer>([](auto& m, auto&, box b) { return m.reports * *b; }),
                lineage::mirror([sign = -1](auto run, box b) { return sign * run(std::move(b)); })));
  CHECK(g(max, pat, std::make_unique<int>(2)) == 6);
  CHECK(g(pat, max, std::make_unique<int>(2)) == -6);
}

namespace office {
static int mirror(employee const& e) { return static_cast<int>(e.name.size()); }
static int recursive(employee const& /*e*/) { return 1; }
}  // namespace office

TEST_CASE_METHOD(people, "argument-dependent lookup finds none of the wrappers") {
  CHECK(mirror(max) + recursive(max) == 8);
}
