// References and raw pointers, the other arguments, and results.
#include <memory>
#include <vector>

#include "support/staff.hpp"

using namespace office;

namespace {

struct tracer {
  int copies = 0;
  std::string text = "payload that is too long for a short string";

  tracer() = default;
  tracer(tracer const& other) : copies(other.copies + 1), text(other.text) {}
  tracer(tracer&&) = default;
  tracer& operator=(tracer const&) = delete;
};

using box = std::unique_ptr<int>;

}  // namespace

TEST_CASE_METHOD(people, "const references, rvalues and pointers arrive in their own form") {
  auto const by_const = lineage::generic<staff, int(virtual_<employee const&>)>(
      [](employee const&) { return 0; }, [](manager const& m) { return m.reports; });
  CHECK(by_const(std::as_const(sam)) == 3);

  auto const by_pointer = lineage::generic<staff, void const*(virtual_<employee*>)>(
      [](employee const* e) { return e; }, [](contractor* c) { return c; },
      lineage::on<programmer>([](auto* p) { return &p->name; }));
  CHECK(by_pointer(&lee) == static_cast<contractor*>(&lee));
  CHECK(by_pointer(&max) == static_cast<employee*>(&max));
  CHECK(by_pointer(&pat) == &pat.name);
  CHECK(contains(message_of<lineage::unknown_class>([&] { by_pointer(nullptr); }), "null pointer"));

  auto const by_rvalue = lineage::generic<staff, std::string(virtual_<employee&&>)>(
      [](employee const& e) { return e.name; }, [](contractor&& c) { return std::exchange(c.agency, "taken"); });
  CHECK(by_rvalue(instance<manager>()) == "someone");
  CHECK(by_rvalue(static_cast<employee&&>(lee)) == "acme");
  CHECK(lee.agency == "taken");
}

TEST_CASE_METHOD(people, "results can be references, move-only or void") {
  auto const field = lineage::generic<staff, std::string&(virtual_<employee&>)>(
      [](employee& e) -> std::string& { return e.name; }, [](contractor& c) -> std::string& { return c.agency; },
      lineage::after([](anything) {}));
  CHECK(&field(lee) == &lee.agency);

  auto const make = lineage::generic<staff, box(virtual_<employee&>)>(
      [](employee&) { return std::make_unique<int>(1); }, [](auto next, manager&) { return next(); },
      lineage::after([](anything) {}));
  CHECK(*make(max) == 1);

  lineage::generic<staff, void(char const*, virtual_<employee&>)>([](char const* name, employee& e) { e.name = name; })(
      "renamed", pat);
  CHECK(pat.name == "renamed");
}

TEST_CASE_METHOD(people, "a lone method gets the argument moved, and a later one never gets it moved-from") {
  std::vector<tracer> kept;
  auto const g = lineage::generic<staff, void(virtual_<employee&>, tracer)>(
      [&](employee&, tracer t) { kept.push_back(std::move(t)); },
      [&](auto next, manager&, tracer&& t) {
        kept.push_back(std::move(t));
        next();
        next();
      });
  g(pat, tracer());
  CHECK(kept.back().copies == 0);
  g(max, tracer());
  REQUIRE(kept.size() == 4);
  for (tracer const& t : kept) CHECK(t.text == tracer().text);
}

TEST_CASE_METHOD(people, "a move-only argument is lent along the chain, or handed on") {
  auto const g = lineage::generic<staff, int(virtual_<employee&>, box)>(
      [](employee&, box b) { return *b; },
      [](auto next, manager&, box const& b) {
        int const before = *b;
        return before + next();
      },
      [](auto next, section_head&, box b) {
        ++*b;
        return next(std::move(b));
      },
      lineage::on<programmer>([](auto next, auto&, box const&) { return next() + next(); }));
  CHECK(g(eve, std::make_unique<int>(1)) == 1);
  CHECK(g(max, std::make_unique<int>(1)) == 2);
  CHECK(g(sam, std::make_unique<int>(1)) == 4);
  CHECK(contains(message_of<lineage::no_next_method>([&] { g(pat, std::make_unique<int>(1)); }), "moved from"));
}
