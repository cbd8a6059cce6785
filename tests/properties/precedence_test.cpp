#include "../support/catch.hpp"
#include "subject.hpp"

using namespace subject;
using reference::has, reference::in_order, reference::rules;

namespace {

bool keeps_order(list const& whole, list const& part) {
  list kept = whole;
  std::erase_if(kept, [&](int c) { return !has(part, c); });
  return kept == part;
}

bool some_order_works(graph supers, rules how, int cls) {
  list& own = at(supers, cls);
  std::sort(own.begin(), own.end());
  do {
    if (!reference::hierarchy(supers, how).precedence(cls).empty()) return true;
  } while (std::next_permutation(own.begin(), own.end()));
  return false;
}

char const* check_loop(reference::hierarchy& naive, int cls, std::vector<detail::loop_edge> const& loop) {
  std::vector<list> const constraints = naive.constraints(cls);
  if (static_cast<int>(loop.size()) != reference::shortest_loop(constraints, max_classes))
    return "the loop is not shortest";
  for (std::size_t e = 0; e != loop.size(); ++e) {
    detail::loop_edge const edge = loop[e];
    if (edge.after != loop[(e + 1) % loop.size()].before) return "the loop is not closed";
    if (std::none_of(constraints.begin(), constraints.end(),
                     [&](list const& s) { return in_order(s, edge.before, edge.after); }))
      return "an edge is no constraint";
    if (!has(reference::ancestry(naive.supers, cls), edge.imposed_by)) return "a bystander is blamed";
    if (in_order(reference::declaration(naive.supers, edge.imposed_by), edge.before, edge.after)) continue;
    // If the blamed class does not declare the order, the order must have arisen in that class's own precedence list,
    // and in none of its superclasses' lists.
    if (naive.how == rules::clos || !in_order(naive.precedence(edge.imposed_by), edge.before, edge.after))
      return "the blamed class does not impose the edge";
    for (int const super : at(naive.supers, edge.imposed_by)) {
      if (in_order(naive.precedence(super), edge.before, edge.after)) return "the blamed class only inherits the edge";
    }
  }
  return nullptr;
}

}  // namespace

TEST_CASE("precedence lists match the reference, keep their constraints, and are monotonic where promised",
          "[property]") {
  int non_monotonic = 0;
  std::string const failure = first_failure([&](dice& chance, graph const& supers, rules how) -> char const* {
    reference::hierarchy naive(supers, how);
    hierarchy const ours(supers, how, 1 + chance.below(40));
    if (!ours.consistent() && !naive.precedence(ours.refused_class()).empty()) return "a sound class is refused";
    for (int const c : ours.finished_classes()) {
      list const found = ours.precedence(c);
      if (found != naive.precedence(c)) return "a list differs";
      for (list const& constraint : naive.constraints(c)) {
        if (!keeps_order(found, constraint)) return "a constraint is broken";
      }
      for (int const ancestor : found) {
        if (keeps_order(found, ours.precedence(ancestor))) continue;
        if (how != rules::clos) return "a list is not monotonic";
        ++non_monotonic;
      }
    }
    return nullptr;
  });
  CHECK(failure == "none");
  CHECK(non_monotonic > 0);
}

TEST_CASE("the order of the declarations changes nothing", "[property]") {
  std::string const failure = first_failure([](dice& chance, graph const& supers, rules how) -> char const* {
    list const moved_to = chance.permutation(static_cast<int>(supers.size()));
    auto const moved = [&](list classes) {
      for (int& c : classes) c = at(moved_to, c);
      return classes;
    };
    graph shuffled(supers.size());
    for (int c = 0; c != static_cast<int>(supers.size()); ++c) at(shuffled, at(moved_to, c)) = moved(at(supers, c));
    hierarchy const before(supers, how, 1000);
    hierarchy const after(shuffled, how, 1000);
    if (before.consistent() != after.consistent()) return "the verdict changes";
    for (int const c : before.consistent() ? before.finished_classes() : list()) {
      if (moved(before.precedence(c)) != after.precedence(at(moved_to, c))) return "a list changes";
    }
    return nullptr;
  });
  CHECK(failure == "none");
}

TEST_CASE("each reported loop is real, shortest and rightly blamed, and the advice holds", "[property]") {
  int long_loops = 0;
  int hopeless = 0;
  std::string const failure = first_failure([&](dice& chance, graph const& supers, rules how) -> char const* {
    hierarchy const ours(supers, how, 1 + chance.below(10));
    if (ours.consistent()) return nullptr;
    int const cls = ours.refused_class();
    if (cls != hierarchy(supers, how, ample_budget).refused_class()) return "the budget changes the refused class";
    std::vector<detail::loop_edge> loop(max_classes);
    detail::conflict const found = detail::explain_conflict(ours.lists(), ours.rules, cls, loop.data());
    loop.resize(static_cast<std::size_t>(found.loop_length));
    long_loops += loop.size() > 2 ? 1 : 0;
    hopeless += found.reordering_helps ? 0 : 1;

    if (found.reordering_helps != some_order_works(supers, how, cls)) return "the advice on reordering is wrong";
    list const& own = at(supers, cls);
    auto const base_first = [&](int base, int sub) {
      return in_order(own, base, sub) && has(reference::ancestry(supers, sub), base);
    };
    bool const any_base_first = std::any_of(own.begin(), own.end(), [&](int base) {
      return std::any_of(own.begin(), own.end(), [&](int sub) { return base_first(base, sub); });
    });
    if (found.base == detail::none ? any_base_first : !base_first(found.base, found.subclass))
      return "a base before its subclass is misjudged";
    reference::hierarchy naive(supers, how);
    return check_loop(naive, cls, loop);
  });
  CHECK(failure == "none");
  CHECK(long_loops > 0);
  CHECK(hopeless > 0);
}
