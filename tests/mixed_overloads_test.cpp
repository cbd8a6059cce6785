// Function objects whose call operators differ in their qualifiers.
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include <string>

#include "support/catch.hpp"

namespace {

struct empty {};

struct one_of_each {
  char operator()(int /*number*/) { return 'i'; }
  char operator()(std::string const& /*text*/) const { return 's'; }
};

struct two_const {
  char operator()(int /*number*/) { return 'i'; }
  char operator()(std::string const& /*text*/) const { return 's'; }
  char operator()(empty /*nothing*/) const { return 'e'; }
};

struct by_reference {
  char operator()(int /*number*/) & { return 'i'; }
  char operator()(std::string const& /*text*/) const& { return 's'; }
};

struct sealed final : one_of_each {};

template <class Arm>
std::string results_of() {
  using value = std::variant<int, empty, std::string>;
  std::string out;
  for (value const& v : {value(1), value(empty()), value("three")}) out += lineage::try_match(v)(Arm()).value_or('.');
  return out;
}

struct shape {
  virtual ~shape() = default;
};
struct circle : shape {};
struct shapes : lineage::hierarchy<lineage::c3, lineage::deduced<shape, circle>> {};

struct with_mutable_helper {
  int operator()(circle& /*round*/) const { return 1; }
  int operator()(empty /*nothing*/) { return 2; }
};

}  // namespace

TEST_CASE("a match sees every overload, whatever its qualifiers") {
  CHECK(results_of<one_of_each>() == "i.s");
  CHECK(results_of<two_const>() == "ies");
  CHECK(results_of<by_reference>() == "i.s");
  CHECK(results_of<sealed>() == "i.s");
}

TEST_CASE("a generic reads the const operator of a method") {
  auto const generic = lineage::generic<shapes, int(lineage::virtual_<shape&>)>(
      [](shape&) { return 0; }, with_mutable_helper(), lineage::after([](shape&) {}));
  circle wheel;
  shape plain;
  CHECK(generic(wheel) == 1);
  CHECK(generic(plain) == 0);
}
