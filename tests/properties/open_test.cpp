// After any sequence of adding and removing, an open generic acts like one built afresh from what is left.
#include <algorithm>
#include <functional>

#include "../support/catch.hpp"
#include "../support/space.hpp"
#include "subject.hpp"

using namespace sky;
using lineage::anything, lineage::extension;

namespace {

struct barge : tanker {};
struct hulk : rock, ship {};
struct with_barges : lineage::hierarchy<lineage::c3, with_tankers, deduced<barge>, class_<hulk, ship, rock>> {};

using generic =
    lineage::open_generic<space, void(virtual_<body const*>, virtual_<body const*>, std::string&), lineage::partial>;
using adder = extension (*)(generic&, char);

template <class T>
using parameter = std::conditional_t<std::is_same_v<T, anything> || std::is_same_v<T, std::nullptr_t>, T, T const*>;

/// Each way to add a method on two classes. The method writes the mark that it is added with.
template <class Wider, class A, class B>
void list_adders(std::vector<adder>& out) {
  static constexpr auto last = [](char mark) {
    return [mark](parameter<A>, parameter<B>, std::string& log) { log += mark; };
  };
  static constexpr auto onward = [](char mark) {
    return [mark](auto next, parameter<A>, parameter<B>, std::string& log) {
      log += mark;
      if (next) next();
    };
  };
  out.insert(
      out.end(),
      {[](generic& g, char mark) { return g.add<Wider>(last(mark)); },
       [](generic& g, char mark) { return g.add<Wider>(lineage::symmetric(onward(mark)), lineage::after(last(mark))); },
       [](generic& g, char mark) { return g.add<Wider>(lineage::around(onward(mark)), lineage::before(last(mark))); }});
}

std::string all_calls(generic const& g) {
  static std::tuple<rock, ship, comet, tanker, barge, hulk> const objects;
  auto const pointers =
      std::apply([](auto const&... each) { return std::vector<body const*>{nullptr, &each...}; }, objects);
  std::string log;
  for (body const* const a : pointers) {
    for (body const* const b : pointers) {
      if (g.applies_to(a, b)) g(a, b, log);
      log += ',';
    }
  }
  return log;
}

struct addition {
  adder how;
  char mark;
  extension added;
};

}  // namespace

TEST_CASE("an open generic depends only on what is left in it", "[property]") {
  std::vector<adder> adders;
  list_adders<space, body, anything>(adders);
  list_adders<space, rock, ship>(adders);
  list_adders<space, std::nullptr_t, rock>(adders);
  list_adders<with_comets, icy, body>(adders);
  list_adders<with_tankers, rock, tanker>(adders);
  list_adders<with_barges, ship, rock>(adders);

  std::size_t marks_seen = 0;
  for (unsigned seed = 0; seed != subject::hierarchy_count() / 10; ++seed) {
    subject::dice chance(seed);
    generic changed{};
    std::vector<addition> left;
    for (char mark = 'A'; mark != 'A' + 30; ++mark) {
      if (!left.empty() && chance.below(5) < 2) {
        left.erase(left.begin() + chance.below(static_cast<int>(left.size())));
      } else {
        adder const how = reference::at(adders, chance.below(static_cast<int>(adders.size())));
        left.push_back({how, mark, how(changed, mark)});
      }
      if (chance.below(3) == 0) continue;
      generic afresh{};
      std::vector<extension> again;
      again.reserve(left.size());
      for (addition const& each : left) again.push_back(each.how(afresh, each.mark));
      std::string const log = all_calls(changed);
      marks_seen += log.size() - 49;
      if (log != all_calls(afresh)) FAIL("seed " << seed << ", step " << mark);
    }
  }
  CHECK(marks_seen > 1000);
}
