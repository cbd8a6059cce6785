// classes_in and methods_in.
#include <lineage/memory.hpp>
#include <lineage/open.hpp>
#include <lineage/reflect.hpp>
#include <lineage/variant.hpp>

#include "../support/catch.hpp"

using boost::mp11::mp_list;
using lineage::abstract, lineage::c3, lineage::class_, lineage::classes_in, lineage::generic, lineage::methods_in;
using lineage::virtual_;

namespace zoo {
struct animal {
  virtual ~animal() = default;
};
struct unborn;
struct keeper {};
struct swimmer : virtual animal {};
struct flyer : virtual animal {};
template <int>
struct winged : flyer {};
struct duck : winged<0>, swimmer, virtual animal {};
struct decoy : private swimmer {};
using mallard = duck;
inline namespace v2 {
struct fish : swimmer {};
}  // namespace v2
}  // namespace zoo

namespace zoo {
struct shark : fish, protected keeper {};
}  // namespace zoo

namespace park = zoo;
using namespace zoo;

struct animals : lineage::hierarchy<c3, classes_in<^^park, abstract<animal>>> {};

TEST_CASE("classes_in finds the public subclasses, once each, with their bases in C++'s order") {
  STATIC_REQUIRE(std::is_same_v<lineage::classes_t<animals>, mp_list<animal, swimmer, flyer, duck, fish, shark>>);
  STATIC_REQUIRE(std::is_same_v<lineage::direct_supers_t<animals, duck>, mp_list<flyer, swimmer>>);
  STATIC_REQUIRE(std::is_same_v<lineage::cpl_t<animals, shark>, mp_list<shark, fish, swimmer, animal>>);
}

TEST_CASE("a declaration beside classes_in wins, and takes part in it") {
  struct ordered : lineage::hierarchy<c3, classes_in<^^zoo, abstract<animal>>, class_<fish, swimmer, keeper>,
                                      abstract<keeper>, abstract<winged<0>, flyer>> {};
  STATIC_REQUIRE(std::is_same_v<lineage::direct_supers_t<ordered, fish>, mp_list<swimmer, keeper>>);
  STATIC_REQUIRE(std::is_same_v<lineage::direct_supers_t<ordered, duck>, mp_list<winged<0>, swimmer>>);
}

namespace zoo {
std::string name(animal const&) { return "animal"; }
std::string name(lineage::next_method<std::string()> next, swimmer const&) { return "swimming " + next(); }
inline namespace v2 {
std::string name(fish const&) { return "fish"; }
}  // namespace v2
}  // namespace zoo

using naming = std::string(virtual_<animal const&>);
constexpr auto early = generic<animals, naming>(methods_in<^^zoo, "name">());

namespace zoo {
std::string name(shark const&) { return "shark"; }
}  // namespace zoo

TEST_CASE("methods_in takes the overloads declared so far, as a bundle without state") {
  constexpr auto late = generic<animals, naming>(methods_in<^^zoo, "name">());
  CHECK(early(duck{}) == "swimming animal");
  CHECK(early(shark{}) == "fish");
  CHECK(late(shark{}) == "shark");
  std::string (*const plain)(animal const&) = late;
  CHECK(plain(flyer{}) == "animal");
  CHECK(late.extend([](auto next, shark const&) { return "big " + next(); })(shark{}) == "big shark");
}

TEST_CASE("an open generic takes a bundle of overloads") {
  lineage::open_generic<animals, naming> g{[](animal const&) { return "?"; }};
  auto const added = g.extend(methods_in<^^zoo, "name">());
  CHECK(g(swimmer{}) == "swimming animal");
}

struct tree {
  struct expression {
    virtual ~expression() = default;
  };
  struct number : expression {};
  struct statement {
    virtual ~statement() = default;
  };
  struct halt : statement {};
};

struct expressions : lineage::hierarchy<c3, classes_in<^^tree, tree::expression>> {};
struct nodes : lineage::hierarchy<c3, classes_in<^^tree, tree::expression, abstract<tree::statement>>> {};

class printer {
 public:
  template <class H>
  int print(tree::expression const& e) {
    return generic<H, int(printer&, virtual_<tree::expression const&>)>(methods_in<^^printer, "visit">())(*this, e);
  }

  int visit(tree::expression const&) const { return base_; }

 private:
  int base_ = 10;

  int visit(lineage::next_method<int(printer&)> next, tree::number const&) { return ++base_, next() + 100; }
  void visit(tree::halt const&, int /*indent*/) {}
  void visit(std::unique_ptr<tree::statement>&) {}
};

TEST_CASE("member functions take the first parameter, and those for other classes are left out") {
  CHECK(printer().print<nodes>(tree::number{}) == 111);
  CHECK(printer().print<expressions>(tree::number{}) == 111);
}

TEST_CASE("a caller outside the class sees only its public functions") {
  printer p;
  CHECK(generic<nodes, int(printer&, virtual_<tree::expression const&>)>(methods_in<^^printer, "visit">())(
            p, tree::number{}) == 10);
}

namespace sums {
constexpr int width(int, std::unique_ptr<int> const*) { return 4; }
constexpr int width(double, std::unique_ptr<int> const*) { return 8; }
}  // namespace sums

TEST_CASE("overloads work on a variant, in constant expressions") {
  struct numbers : lineage::hierarchy<c3, class_<int>, class_<double>> {};
  constexpr auto g = generic<numbers, int(virtual_<std::variant<int, double>>, std::unique_ptr<int> const*)>(
      methods_in<^^sums, "width">());
  STATIC_REQUIRE(g(1.5, nullptr) == 8);
}
