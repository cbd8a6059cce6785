// A match with six capturing arms, beside what it replaces for each source. Half of the objects reach the last arm.
#include "match.hpp"

namespace bench::matching {
namespace {

using any_node = family_of<60>::variant;

template <class Root, int N>
int work(node<Root, N> const& n, int seed) {
  return (n.field ^ seed) * (N + 3);
}

template <class Root, class Subject>
[[gnu::noinline]] int by_match(Subject const& subject, int seed) {
  return lineage::match(subject)(
      [&](node<Root, 0> const& n) { return work(n, seed); }, [&](node<Root, 2> const& n) { return work(n, seed); },
      [&](node<Root, 4> const& n) { return work(n, seed); }, [&](node<Root, 6> const& n) { return work(n, seed); },
      [&](node<Root, 8> const& n) { return work(n, seed); }, [&](Root const& n) { return n.value + seed; });
}

[[gnu::noinline]] int by_chain(polymorphic const& subject, int seed) {
  if (auto const* n = dynamic_cast<node<polymorphic, 0> const*>(&subject)) return work(*n, seed);
  if (auto const* n = dynamic_cast<node<polymorphic, 2> const*>(&subject)) return work(*n, seed);
  if (auto const* n = dynamic_cast<node<polymorphic, 4> const*>(&subject)) return work(*n, seed);
  if (auto const* n = dynamic_cast<node<polymorphic, 6> const*>(&subject)) return work(*n, seed);
  if (auto const* n = dynamic_cast<node<polymorphic, 8> const*>(&subject)) return work(*n, seed);
  return subject.value + seed;
}

[[gnu::noinline]] int by_switch(numbered const& subject, int seed) {
  switch (subject.kind) {
    case 0:
      return work(static_cast<node<numbered, 0> const&>(subject), seed);
    case 2:
      return work(static_cast<node<numbered, 2> const&>(subject), seed);
    case 4:
      return work(static_cast<node<numbered, 4> const&>(subject), seed);
    case 6:
      return work(static_cast<node<numbered, 6> const&>(subject), seed);
    case 8:
      return work(static_cast<node<numbered, 8> const&>(subject), seed);
    default:
      return subject.value + seed;
  }
}

[[gnu::noinline]] int by_visit(any_node const& subject, int seed) {
  return std::visit(overloaded{[&](node<numbered, 0> const& n) { return work(n, seed); },
                               [&](node<numbered, 2> const& n) { return work(n, seed); },
                               [&](node<numbered, 4> const& n) { return work(n, seed); },
                               [&](node<numbered, 6> const& n) { return work(n, seed); },
                               [&](node<numbered, 8> const& n) { return work(n, seed); },
                               [&](numbered const& n) { return n.value + seed; }},
                    subject);
}

/// The compiler cannot know it, so the captures stay real.
int volatile unknown_seed = 11;

template <class Subject, int (*Site)(Subject const&, int)>
bool add_site(char const* name) {
  return add<subjects<Subject>, 1>(name, [seed = unknown_seed](auto const& call) { return Site(*call[0], seed); });
}

[[maybe_unused]] bool const added =
    add_site<polymorphic, by_match<polymorphic>>("match/RTTI") &&
    add_site<polymorphic, by_chain>("match/dynamic_cast") && add_site<numbered, by_match<numbered>>("match/kinds") &&
    add_site<numbered, by_switch>("match/switch") && add_site<any_node, by_match<numbered>>("match/variant") &&
    add_site<any_node, by_visit>("match/std::visit");

}  // namespace
}  // namespace bench::matching
