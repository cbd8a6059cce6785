// tagged and instance: an object never has another class's tag.
#include <vector>

#include "support/staff.hpp"

using namespace office;
using lineage::tag_of, lineage::tag_v;

TEST_CASE_METHOD(people, "copies, moves, slices and assignments keep tags honest") {
  lee.name = "lee";
  instance<project_leader> copy = lee;
  CHECK(tag_of<staff>(copy) == tag_v<staff, project_leader>);
  instance<project_leader> const moved = std::move(copy);
  CHECK(tag_of<staff>(moved) == tag_v<staff, project_leader>);

  instance<employee> const narrowed = lee;
  CHECK(tag_of<staff>(narrowed) == tag_v<staff, employee>);
  CHECK(narrowed.name == "lee");

  employee const sliced = static_cast<employee&>(lee);
  CHECK(contains(message_of<lineage::unknown_class>([&] { return tag_of<staff>(sliced); }), "instance<T>"));

  static_cast<employee&>(pat) = static_cast<employee&>(lee);
  CHECK(pat.name == "lee");
  CHECK(tag_of<staff>(pat) == tag_v<staff, programmer>);

  std::vector<instance<manager>> grown(1);
  grown.resize(100);
  CHECK(tag_of<staff>(grown.front()) == tag_v<staff, manager>);
}

namespace {

// A diamond with no virtual function.
struct diamond;

struct top : lineage::tagged<diamond> {
  explicit top(int n = 1) : number(n) {}
  int number;
};
struct west : virtual top {
  int w = 2;
};
struct east : virtual top {
  char padding[40]{};
  int e = 3;
};
struct bottom : west, east {
  bottom() = default;
  bottom(int n, int own) : top(n), b(own) {}
  int b = 4;
};
struct point : top {
  int x = 0;
};

struct diamond : lineage::hierarchy<lineage::clos, class_<top>, class_<west, top>, class_<east, top>,
                                    class_<bottom, west, east>, class_<point, top>> {};

constexpr auto digits = lineage::generic<diamond, int(virtual_<top const&>)>(
    [](top const& t) { return t.number; }, [](auto next, west const& w) { return next() * 10 + w.w; },
    [](auto next, east const& e) { return next() * 10 + e.e; },
    [](auto next, bottom const& b) { return next() * 10 + b.b; });

struct lives;
struct watcher : lineage::tagged<lives> {
  explicit watcher(std::string& out);
  watcher(watcher const&) = delete;
  watcher& operator=(watcher const&) = delete;
  ~watcher();
  std::string& log;
};
struct lives : lineage::hierarchy<lineage::c3, class_<watcher>> {};

void look_at(watcher& w) {
  w.log += lineage::generic<lives, void(virtual_<watcher&>)>([](watcher&) {}).applies_to(w) ? "tagged " : "untagged ";
}

watcher::watcher(std::string& out) : log(out) { look_at(*this); }
watcher::~watcher() { look_at(*this); }

struct values;
struct amount : lineage::tagged<values> {
  int cents = 0;
  auto operator<=>(amount const&) const = default;
};
struct values : lineage::hierarchy<lineage::c3, class_<amount>> {};

}  // namespace

TEST_CASE("virtual bases are found without a virtual function") {
  CHECK(digits(instance<west>()) == 12);
  CHECK(digits(instance<east>()) == 13);
  CHECK(digits(instance<bottom>()) == 1324);

  struct larger : instance<bottom> {
    char more[100]{};
  };
  CHECK(digits(larger()) == 1324);
}

TEST_CASE("virtual bases get their constructor's arguments, and are copied") {
  instance<bottom> const original(7, 8);
  CHECK(digits(original) == 7328);
  CHECK(digits(instance<bottom>(original)) == 7328);
  CHECK(digits(instance<bottom>(bottom(5, 6))) == 5326);
}

TEST_CASE("an object has no tag while it is being constructed or destroyed") {
  std::string log;
  {
    instance<watcher> object(log);
    look_at(object);
  }
  CHECK(log == "untagged tagged untagged ");
}

namespace {

struct letters;
struct letter : lineage::tagged<letters> {
  virtual ~letter() = default;
  int stamp = 0;
  void set(int value) { stamp = value; }
};
struct parcel : letter {};
struct sack {
  instance<parcel> held;  // before the hierarchy is complete
};
struct letters : lineage::hierarchy<lineage::c3, class_<letter>, class_<parcel, letter>> {};

int before(letter const& l) { return l.stamp - 1; }

}  // namespace

TEST_CASE("the library's names do not hide those of a class and its functions") {
  instance<parcel> object;
  object.set(3);
  CHECK(object.stamp == 3);
  CHECK(before(object) == 2);
  CHECK(tag_of<letters>(sack().held) == tag_v<letters, parcel>);
}

TEST_CASE("aggregates can be braced, and can default their comparisons") {
  instance<amount> const dear({{}, 250});
  CHECK(dear.cents == 250);
  CHECK((instance<amount>() < dear));
  CHECK((amount{{}, 250} == dear));
}
