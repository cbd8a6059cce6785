// Qualified methods, the combine options, call_as, bundles and with.
#include <functional>
#include <stdexcept>

#include "support/staff.hpp"

using namespace office;
using lineage::after, lineage::around, lineage::before, lineage::call_as;
namespace combine = lineage::combine;

namespace {

using logged = int(virtual_<employee&>, std::string&);

constexpr auto standard = lineage::generic<staff, logged>(
    after([](manager&, std::string& log) { log += "after-manager "; }),
    after([](employee&, std::string& log) { log += "after-employee "; }),
    [](employee& e, std::string& log) {
      if (e.name == "thrower") throw std::runtime_error("midway");
      log += "employee ";
      return 1;
    },
    [](auto next, manager&, std::string& log) {
      log += "manager ";
      return next() + 10;
    },
    before([](employee&, std::string& log) { log += "before-employee "; }),
    before([](manager&, std::string& log) { return log += "before-manager "; }),
    around([](auto next, section_head&, std::string&) { return -next(); }),
    around([](auto next, manager&, std::string& log) {
      log += "( ";
      int const result = next();
      log += ")";
      return result + 100;
    }),
    around([](programmer&, std::string&) { return 0; }));

constexpr auto initials = lineage::methods(
    [](employee&) { return "e"; }, lineage::methods([](manager&) { return "m"; }, [](contractor&) { return "c"; }));

}  // namespace

TEST_CASE_METHOD(people, "the standard combination runs in Common Lisp's order") {
  std::string log;
  CHECK(standard(sam, log) == -111);
  CHECK(log == "( before-manager before-employee manager employee after-employee after-manager )");
  log.clear();
  CHECK(standard(pat, log) == 0);
  CHECK(log.empty());
}

TEST_CASE_METHOD(people, "an exception skips the after methods") {
  std::string log;
  max.name = "thrower";
  CHECK_THROWS_AS(standard(max, log), std::runtime_error);
  CHECK(log == "( before-manager before-employee manager ");
}

TEST_CASE_METHOD(people, "nothing runs without a primary method") {
  bool ran = false;
  auto const g = lineage::generic<staff, void(virtual_<employee&>), lineage::partial>(
      before([&](employee&) { ran = true; }), around([&](employee&) { ran = true; }));
  CHECK_THROWS_AS(g(eve), lineage::no_applicable_method);
  CHECK_FALSE(ran);
}

TEST_CASE_METHOD(people, "fold runs every primary method, in either order, inside the arounds") {
  using join = combine::fold<std::plus<>>;
  CHECK(lineage::generic<staff, one, join>(initials)(lee) == "cme");
  CHECK(lineage::generic<staff, one, join>(initials)(pat) == "e");
  CHECK(lineage::generic<staff, one, join, combine::most_specific_last>(initials)(lee) == "emc");
  CHECK(lineage::generic<staff, one, join>(
            initials, around([](auto next, manager&) { return "[" + next() + "]"; }))(max) == "[me]");
  CHECK(lineage::generic<staff, int(virtual_<employee&>), combine::fold<std::minus<>>>(
            [](employee&) { return 1; }, [](manager&) { return 10; }, [](section_head&) { return 100; })(sam) == 89);
}

TEST_CASE_METHOD(people, "each runs all, and all and any stop early") {
  std::string log;
  auto const noting =
      lineage::methods([&](employee&) { return log += "e", true; }, [&](manager&) { return log += "m", false; },
                       [&](contractor&) { return log += "c", true; });
  lineage::generic<staff, void(virtual_<employee&>), combine::each>(noting)(lee);
  CHECK(std::exchange(log, "") == "cme");
  CHECK_FALSE(lineage::generic<staff, bool(virtual_<employee&>), combine::all>(noting)(lee));
  CHECK(std::exchange(log, "") == "cm");
  CHECK(lineage::generic<staff, bool(virtual_<employee&>), combine::any>(noting)(max));
  CHECK(std::exchange(log, "") == "me");
  CHECK(lineage::generic<staff, bool(virtual_<employee&>), combine::any>(noting)(lee));
  CHECK(log == "c");
}

TEST_CASE_METHOD(people, "a project leader both settles the contract and arranges cover") {
  auto const take_leave = lineage::generic<staff, one, lineage::strict>(
      [](employee&) { return "booked"; }, [](auto next, manager&) { return "cover " + next(); },
      [](contractor& c) { return "settled with " + c.agency; },
      [](auto next, project_leader&) { return call_as<contractor>(next) + ", " + call_as<manager>(next); },
      [](auto next, section_head&) { return call_as<employee>(next); });
  CHECK(take_leave(lee) == "settled with acme, cover booked");
  CHECK(take_leave(sam) == "booked");
  CHECK(take_leave.with(lineage::on<manager>([](auto& m) { return std::to_string(sizeof m); }))(lee) ==
        "settled with acme, " + std::to_string(sizeof(project_leader)));
}

TEST_CASE_METHOD(people, "with adds and replaces methods, and leaves the original alone") {
  auto const first = lineage::generic<staff, one>(initials, [text = std::string("p")](programmer&) { return text; });
  auto const second =
      first.with([](manager&) { return "M"; }, around([](auto next, manager&) { return next() + "!"; }));
  auto const third = second.with(lineage::methods([mark = '?'](auto next, manager&) { return next() + mark; }));
  CHECK(first(max) == "m");
  CHECK(second(max) == "M!");
  CHECK(third(max) == "e?!");
  CHECK(third(pat) == "p");
}

TEST_CASE_METHOD(people, "under a combination, methods with the same specializers run in the listed order") {
  auto const twice = lineage::methods([](employee&) { return "a"; }, [](manager&) { return "M"; },
                                      [](employee&) { return "b"; }, [](manager&) { return "N"; });
  using join = combine::fold<std::plus<>>;
  CHECK(lineage::generic<staff, one, join>(twice)(max) == "MNab");
  CHECK(lineage::generic<staff, one, join, combine::most_specific_last>(twice)(max) == "abMN");
  CHECK(lineage::generic<staff, one, join>(twice).with([](manager&) { return "!"; })(max) == "!ab");
  CHECK(lineage::generic<staff, one, join>(
            twice, around([](auto next, manager&) { return call_as<employee>(next); }))(max) == "ab");

  std::string log;
  lineage::generic<staff, void(virtual_<employee&>), combine::each>(
      [](anything) {}, after([&](anything) { log += "1"; }), after([&](anything) { log += "2"; }))(eve);
  CHECK(log == "12");
}
