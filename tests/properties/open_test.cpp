// After any sequence of adding and removing, an open generic acts like one built afresh from what is left. A
// call that is running meanwhile acts as if nothing had changed.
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

/// Called from inside every method.
std::function<void()> inside_method = [] {};

/// The state of a method. It is on the heap, so that AddressSanitizer sees a use after it is destroyed.
struct mark {
  static inline int alive = 0;
  std::shared_ptr<char> letter;

  explicit mark(char given) : letter(new char(given), [](char const* old) { --alive, delete old; }) { ++alive; }

  void write(std::string& log) const {
    std::function<void()>{inside_method}();  // a copy, since a nested call replaces it
    log += *letter;
  }
};

/// Each way to add a method on two classes. The method writes the mark that it is added with.
template <class Wider, class A, class B>
void list_adders(std::vector<adder>& out) {
  static constexpr auto last = [](char letter) {
    return [own = mark(letter)](parameter<A>, parameter<B>, std::string& log) { own.write(log); };
  };
  static constexpr auto onward = [](char letter) {
    return [own = mark(letter)](auto next, parameter<A>, parameter<B>, std::string& log) {
      own.write(log);
      if (next) next();
      own.write(log);
    };
  };
  out.insert(out.end(),
             {[](generic& g, char c) { return g.add<Wider>(last(c)); },
              [](generic& g, char c) { return g.add<Wider>(lineage::symmetric(onward(c)), lineage::after(last(c))); },
              [](generic& g, char c) { return g.add<Wider>(lineage::around(onward(c)), lineage::before(last(c))); }});
}

std::vector<adder> const& adders() {
  static auto const all = [] {
    std::vector<adder> out;
    list_adders<space, body, anything>(out);
    list_adders<space, rock, ship>(out);
    list_adders<space, std::nullptr_t, rock>(out);
    list_adders<with_comets, icy, body>(out);
    list_adders<with_tankers, rock, tanker>(out);
    list_adders<with_barges, ship, rock>(out);
    return out;
  }();
  return all;
}

std::vector<body const*> const& pointers() {
  static std::tuple<rock, ship, comet, tanker, barge, hulk> const objects;
  static auto const all =
      std::apply([](auto const&... each) { return std::vector<body const*>{nullptr, &each...}; }, objects);
  return all;
}

std::string log_of(generic const& g, body const* a, body const* b) {
  std::string log;
  if (g.applies_to(a, b)) g(a, b, log);
  return log;
}

std::string all_calls(generic const& g) {
  std::string log;
  for (body const* const a : pointers()) {
    for (body const* const b : pointers()) log += log_of(g, a, b) + ',';
  }
  return log;
}

struct interruption {};

/// A generic that is changed at random.
class trial {
 public:
  std::size_t marks_seen = 0;
  int changes_inside = 0;

  explicit trial(unsigned seed) : chance_(seed) {}

  void change() {
    if (!left_.empty() && chance_.below(5) < 2) {
      left_.erase(left_.begin() + chance_.below(static_cast<int>(left_.size())));
    } else {
      adder const how = pick(adders());
      letter_ = letter_ == 'z' ? 'A' : static_cast<char>(letter_ + 1);
      left_.push_back({how, letter_, how(changed_, letter_)});
    }
  }

  bool is_as_if_afresh() {
    std::string const log = all_calls(changed_);
    marks_seen += log.size() - 49;
    int const alive = mark::alive;
    return afresh([&](generic const& g) { return mark::alive == 2 * alive && log == all_calls(g); });
  }

  /// Makes one call, whose methods change the generic, call it again, or throw.
  bool survives_a_busy_call(int depth = 0) {
    body const *const a = pick(pointers()), *const b = pick(pointers());
    auto const outer = std::exchange(inside_method, [] {});
    std::string const expected = afresh([&](generic const& g) { return log_of(g, a, b); });
    bool is_right = true;
    inside_method = [&] {
      int const choice = chance_.below(12);
      if (choice < 3) change(), ++changes_inside;
      if (choice == 3 && depth < 3) is_right = survives_a_busy_call(depth + 1) && is_right;
      if (choice == 4 && chance_.below(4) == 0) throw interruption();
    };
    std::string log;
    try {
      if (changed_.applies_to(a, b)) changed_(a, b, log);
      is_right = is_right && log == expected;
    } catch (interruption const&) {
      is_right = is_right && expected.starts_with(log);
    }
    inside_method = outer;
    return is_right;
  }

 private:
  struct addition {
    adder how;
    char letter;
    extension added;
  };

  subject::dice chance_;
  generic changed_{};
  std::vector<addition> left_;
  char letter_ = 'A';

  template <class T>
  T pick(std::vector<T> const& among) {
    return reference::at(among, chance_.below(static_cast<int>(among.size())));
  }

  template <class Use>
  std::invoke_result_t<Use, generic const&> afresh(Use use) const {
    generic fresh{};
    std::vector<extension> again;
    again.reserve(left_.size());
    for (addition const& each : left_) again.push_back(each.how(fresh, each.letter));
    return use(fresh);
  }
};

}  // namespace

TEST_CASE("an open generic depends only on what is left in it", "[property]") {
  std::size_t marks_seen = 0;
  int changes_inside = 0;
  for (unsigned seed = 0; seed != subject::hierarchy_count() / 10; ++seed) {
    trial changing(seed);
    for (int step = 0; step != 20; ++step) {
      changing.change();
      if (!changing.survives_a_busy_call() || (step % 3 != 0 && !changing.is_as_if_afresh()))
        FAIL("seed " << seed << ", step " << step);
    }
    marks_seen += changing.marks_seen;
    changes_inside += changing.changes_inside;
  }
  CHECK(marks_seen > 1000);
  CHECK(changes_inside > 200);
  CHECK(mark::alive == 0);
}
