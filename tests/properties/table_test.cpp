// The table algorithms run the methods that the reference does, and blame what it blames.
#include "table.hpp"

#include "../support/catch.hpp"

using namespace subject;
using reference::generic, reference::has;

TEST_CASE("compressed tables agree with sorting the methods directly", "[property]") {
  long long combinations = 0;
  long long cells = 0;
  std::string const failure =
      first_failing_generic([&](dice& chance, hierarchy const& classes, generic& g) -> char const* {
        table const built(classes, g, 1 + chance.below(300));
        cells += built.cell_count();
        for (list const& call : g.calls(status::abstract)) {
          ++combinations;
          std::optional<list> const expected = g.run(call);
          if (built.run(call) != expected) return "a cell differs";
          if (built.run_unplanned(call) != expected) return "the direct sort differs";
        }
        return nullptr;
      });
  CHECK(failure == "none");
  CHECK(cells < combinations / 2);
}

TEST_CASE("the listed gaps are real and distinct, and complete up to ten", "[property]") {
  int short_lists = 0;
  int long_lists = 0;
  std::string const failure =
      first_failing_generic([&](dice& chance, hierarchy const& classes, generic& g) -> char const* {
        std::set<list> const real = reference::gaps(g);
        table const built(classes, g, ample_budget, /*total=*/true);
        table const resumed(classes, g, 1 + chance.below(20), /*total=*/true);
        if (built.is_refused_for_a_gap() == real.empty()) return "the verdict is wrong";
        if (resumed.is_refused_for_a_gap() == real.empty()) return "the budget changes the verdict";
        if (real.empty()) return nullptr;
        ++(real.size() > 10 ? long_lists : short_lists);

        std::vector<list> const listed = built.listed_gaps();
        std::set<list> const distinct(listed.begin(), listed.end());
        if (!std::includes(real.begin(), real.end(), distinct.begin(), distinct.end()))
          return "a listed call is no gap";
        if (distinct.size() != listed.size()) return "a gap is repeated";
        if (listed.size() != std::min<std::size_t>(real.size(), 11)) return "a gap is left out";
        return resumed.listed_gaps() == listed ? nullptr : "the budget changes the list";
      });
  CHECK(failure == "none");
  CHECK(short_lists > 50);
  CHECK(long_lists > 50);
}

TEST_CASE("an ambiguity is reported if there is one, with its classes and methods", "[property]") {
  int ambiguous = 0;
  int settled = 0;
  std::string const failure =
      first_failing_generic([&](dice& chance, hierarchy const& classes, generic& g) -> char const* {
        auto const report = [&](int budget) {
          return table(classes, g, budget, /*total=*/false, /*strict=*/true).reported_ambiguity();
        };
        std::optional<ambiguity> const found = report(ample_budget);
        if (report(1 + chance.below(20)) != found) return "the budget changes the report";
        std::vector<list> const calls = g.calls(status::concrete);
        ++(found ? ambiguous : settled);
        if (!found) {
          auto const has_rival = [&](list const& call) { return winner_and_rivals(g, call).size() > 1; };
          return std::any_of(calls.begin(), calls.end(), has_rival) ? "an ambiguity is missed" : nullptr;
        }
        if (std::find(calls.begin(), calls.end(), found->call) == calls.end()) return "a class is not concrete";
        list const real = winner_and_rivals(g, found->call);
        if (reference::place_in(real, found->winner) != 0) return "the first method is not the one that would run";
        return reference::place_in(real, found->rival) > 0 ? nullptr : "the methods are not ambiguous";
      });
  CHECK(failure == "none");
  CHECK(ambiguous > 50);
  CHECK(settled > 50);
}

TEST_CASE("a dead method is reported if there is one, and no other is", "[property]") {
  int warnings = 0;
  int mere_defaults = 0;
  std::string const failure =
      first_failing_generic([&](dice& chance, hierarchy const& classes, generic& g) -> char const* {
        table::liveness const found = table(classes, g, ample_budget).find_dead_method();
        if (table(classes, g, 1 + chance.below(20)).find_dead_method().dead != found.dead)
          return "the budget changes the report";
        std::set<int> const unreached = reference::unreached_methods(g);
        if (found.unreached != unreached) return "the methods that never run differ";

        list dead(unreached.begin(), unreached.end());
        std::erase_if(dead, [&](int m) { return !is_dead(g, m); });
        if (!unreached.empty()) ++(dead.empty() ? mere_defaults : warnings);
        if (found.dead == detail::none) return dead.empty() ? nullptr : "a dead method is missed";
        return has(dead, found.dead) ? nullptr : "the reported method is not dead";
      });
  CHECK(failure == "none");
  CHECK(warnings > 50);
  CHECK(mere_defaults > 0);
}
