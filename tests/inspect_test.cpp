#include <lineage/inspect.hpp>

#include <map>

#include "support/staff.hpp"

using namespace office;

namespace {

constexpr auto meet = lineage::generic<staff, void(virtual_<employee&>, int, virtual_<manager&>), lineage::partial>(
    [](manager&, int, manager&) {}, [](auto next, contractor&, int, manager&) { next(); },
    [](anything, int, section_head&) {}, lineage::after([](manager&, int, anything) {}),
    lineage::before([](contractor&, int, manager&) {}));

template <char Letter>
struct quoted {};

struct odd_names : lineage::hierarchy<lineage::c3, mixin<quoted<'"'>>, class_<std::map<int, char>, quoted<'"'>>> {};

struct first;
struct second;
struct both;

struct undefined_classes : lineage::hierarchy<lineage::c3, mixin<first>, class_<second>, class_<both, second, first>> {
};

}  // namespace

TEST_CASE_METHOD(people, "explain shows the lists, the order and the reasons") {
  CHECK(lineage::explain(meet, lee, max) == R"(call on (office::project_leader, office::manager)
precedence lists, by objectclass rules, compared right to left:
  argument 1: office::project_leader, office::contractor, office::manager, office::employee
  argument 2: office::manager, office::employee
methods, in running order:
  1. before (office::contractor, office::manager)
  2. primary (office::contractor, office::manager), takes next
  3. primary (office::manager, office::manager)
       less specific than (office::contractor, office::manager): in argument 1, office::contractor precedes office::manager
  4. after (office::manager, anything)
)");
  CHECK(contains(lineage::explain(meet, max, sam), R"(applicable, but not reached:
  -  primary (office::manager, office::manager)
       less specific than (anything, office::section_head): in argument 2, office::section_head precedes office::manager
)"));
  CHECK(contains(lineage::explain(meet, pat, max), "raises no_applicable_method"));
  CHECK(contains(lineage::explain(meet, employee(), max), "has no tag"));
}

TEST_CASE("table_of shows the matrix and its size") {
  CHECK(contains(lineage::table_of(meet), R"(flat table, 30 bytes
                          office::manager  office::section_head  office::project_leader
  office::employee        -                3                     -
  office::manager         1                4                     1
)"));
  CHECK(contains(lineage::table_of(meet), "  3: primary (anything, office::section_head)\n"));
  CHECK(contains(lineage::table_of(lineage::generic<staff, one>(&employee::name, &contractor::agency)),
                 "  office::project_leader  2\n"));
}

TEST_CASE("precedence_of names a class and its ancestors in order") {
  CHECK(lineage::precedence_of<staff, project_leader>() ==
        "office::project_leader, office::contractor, office::manager, office::employee");
  CHECK(lineage::precedence_of<staff, employee>() == "office::employee");
}

TEST_CASE("precedence_of needs no definition of a class, and follows the declared order") {
  CHECK(lineage::precedence_of<undefined_classes, both>() == "both, second, first");
}

TEST_CASE("to_dot numbers the superclasses, and keeps names as text") {
  CHECK(contains(lineage::to_dot<staff>(), "  n5 -> n4 [label=\"1\"];\n  n5 -> n1 [label=\"2\"];\n"));
  std::string const dot = lineage::to_dot<odd_names>();
  CHECK(contains(dot, R"(n1 [label="std::map<int, char>"];)"));
  CHECK(contains(dot, R"(\"'>", style=dashed];)"));
}
