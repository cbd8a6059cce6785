// A staff hierarchy with a diamond: precedence lists, next, call_as, slots, and asking why.
// With --dot, prints the hierarchy for Graphviz instead.
#include <boost/hana/define_struct.hpp>
#include <lineage/hana.hpp>
#include <lineage/inspect.hpp>

#include <iostream>
#include <string>

using lineage::call_as, lineage::class_, lineage::instance, lineage::virtual_;

struct staff;

struct employee : lineage::tagged<staff> {
  BOOST_HANA_DEFINE_STRUCT(employee, (std::string, name), (int, number));
};
struct programmer : employee {};
struct manager : virtual employee {
  BOOST_HANA_DEFINE_STRUCT(manager, (int, reports));
};
struct section_head : manager {};
struct contractor : virtual employee {
  BOOST_HANA_DEFINE_STRUCT(contractor, (std::string, agency));
};
struct project_leader : contractor, manager {};

struct staff : lineage::hierarchy<lineage::objectclass, class_<employee>, class_<programmer, employee>,
                                  class_<manager, employee>, class_<section_head, manager>,
                                  class_<contractor, employee>, class_<project_leader, contractor, manager>> {};

constexpr auto add_to_staff = lineage::generic<staff, void(virtual_<employee&>, virtual_<manager&>, std::ostream&)>(
    [](employee& e, manager& boss, std::ostream& log) {
      ++boss.reports;
      log << "  " << e.name << " now reports to " << boss.name << '\n';
    },
    [](auto next, manager& m, manager& /*boss*/, std::ostream& log) {
      next();
      log << "  " << m.name << " brings a team of " << m.reports << '\n';
    },
    [](auto next, employee& e, section_head& head, std::ostream& log) {
      next();
      log << "  " << head.name << " takes " << e.name << " to lunch\n";
    });

// A project leader's precedence list would pick the contractor's method and hide the manager's. call_as runs both.
constexpr auto take_leave = lineage::generic<staff, std::string(virtual_<employee const&>), lineage::strict>(
    [](employee const&) { return "books the days"; },
    [](contractor const& c) { return "settles the contract with " + c.agency; },
    [](manager const& m) { return "arranges cover for " + std::to_string(m.reports); },
    [](auto next, project_leader const&) { return call_as<contractor>(next) + " and " + call_as<manager>(next); });

template <class T>
void print_precedence_list() {
  boost::hana::for_each(lineage::cpl_c<staff, T>, [separator = "  "](auto type) mutable {
    std::cout << std::exchange(separator, ", ") << lineage::tag_v<staff, typename decltype(type)::type>.name();
  });
  std::cout << '\n';
}

template <class T>
instance<T> hire(std::string const& name, int number) {
  instance<T> person{};
  person.name = name;
  person.number = number;
  return person;
}

int main(int argc, char** argv) {
  if (argc == 2 && argv[1] == std::string("--dot")) {
    std::cout << lineage::to_dot<staff>();
    return 0;
  }
  std::cout << "Precedence lists\n";
  print_precedence_list<section_head>();
  print_precedence_list<project_leader>();

  auto pat = hire<programmer>("Pat", 1);
  auto lee = hire<project_leader>("Lee", 2);
  auto sam = hire<section_head>("Sam", 3);
  lee.agency = "Acme";
  lee.reports = 0;
  sam.reports = 0;

  std::cout << "\nadd_to_staff(Pat, Lee)\n";
  add_to_staff(pat, lee, std::cout);
  std::cout << "add_to_staff(Lee, Sam)\n";
  add_to_staff(lee, sam, std::cout);

  std::cout << "\nThe diamond\n  ";
  lineage::print_instance<staff>(std::cout, lee) << "\n  " << take_leave(lee) << "\n\n";

  std::cout << lineage::explain(add_to_staff, lee, sam) << '\n' << lineage::table_of(add_to_staff);
}
