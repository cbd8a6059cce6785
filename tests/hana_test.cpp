#include <boost/hana/adapt_struct.hpp>
#include <boost/hana/define_struct.hpp>
#include <boost/hana/equal.hpp>
#include <boost/hana/integral_constant.hpp>
#include <lineage/hana.hpp>

#include <sstream>
#include <vector>

#include "support/catch.hpp"

using lineage::class_, lineage::instance;

namespace {

struct staff;

struct employee : lineage::tagged<staff> {
  BOOST_HANA_DEFINE_STRUCT(employee, (int, number));
};
struct manager : virtual employee {
  BOOST_HANA_DEFINE_STRUCT(manager, (int, reports));
};
struct section_head : manager {};
struct contractor : virtual employee {
  std::string agency = "acme";
  std::vector<int> days;
};
struct project_leader : contractor, manager {};

struct staff : lineage::hierarchy<lineage::objectclass, class_<employee>, class_<manager, employee>,
                                  class_<section_head, manager>, class_<contractor, employee>,
                                  class_<project_leader, contractor, manager>> {};

}  // namespace

BOOST_HANA_ADAPT_STRUCT(contractor, number, agency, days);

struct rectangle {
  virtual ~rectangle() = default;
  int width = 3;
};

template <>
struct boost::hana::accessors_impl<rectangle> {
  static constexpr auto apply() {
    return make_tuple(make_pair(int_c<-12>, [](auto&& r) -> auto& { return r.width; }),
                      make_pair(type_c<double>, [](rectangle const& r) { return r.width * 1.5; }));
  }
};

namespace {

std::string printed(employee const& e) {
  std::ostringstream out;
  lineage::print_instance<staff>(out, e);
  return out.str();
}

}  // namespace

TEST_CASE("cpl_c is a Hana tuple") {
  STATIC_REQUIRE(
      decltype(lineage::cpl_c<staff, section_head> == boost::hana::tuple_t<section_head, manager, employee>)::value);
}

TEST_CASE("a project leader shows its one employee number once") {
  instance<project_leader> leader;
  std::string names;
  int count = 6;
  lineage::for_each_slot<staff>(static_cast<employee&>(leader), [&]<class T>(std::string_view name, T& value) {
    names.append(name).append(" ");
    if constexpr (std::is_same_v<T, int>) value = ++count;
  });
  CHECK(names == "number reports agency days ");
  CHECK(printed(leader) == "project_leader{number: 7, reports: 8, agency: acme, days: <std::vector<int>>}");
}

TEST_CASE("a subclass without slots does not repeat its parent's") {
  instance<section_head> head;
  head.number = 1;
  head.reports = 2;
  CHECK(printed(head) == "section_head{number: 1, reports: 2}");
  CHECK_THROWS_AS(printed(employee()), lineage::unknown_class);
}

TEST_CASE("a slot may be computed, and may have a name that is no string") {
  struct figures : lineage::hierarchy<lineage::c3, class_<rectangle>> {};
  rectangle one;
  std::ostringstream out;
  lineage::for_each_slot<figures>(one, [&](std::string_view name, auto& value) { out << name << '=' << value << ' '; });
  CHECK(out.str() == "-12=3 double=4.5 ");
}
