// Objects and static types whose classes the hierarchy does not list.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/open.hpp>

#include "support/catch.hpp"

using lineage::abstract, lineage::c3, lineage::deduced, lineage::generic, lineage::virtual_;

namespace {

struct figure {
  virtual ~figure() = default;
};
struct disc : figure {};
struct hexagon : figure {};
struct figures : lineage::hierarchy<c3, deduced<abstract<figure>, disc>> {};

struct terms;
struct term : lineage::tagged<terms> {};
struct literal : term {};
struct binary : term {};
struct sum : binary {};
struct product : binary {};
struct square : product {};
struct terms : lineage::hierarchy<c3, deduced<term, literal, sum, product, square>> {};

template <class Error = lineage::no_applicable_method>
std::string complaint_of(auto const& g, auto const&... arguments) {
  return message_of<Error>([&] { g(arguments...); });
}

}  // namespace

TEST_CASE("a call that finds no method names the class that is not listed") {
  using one = void(virtual_<figure const&>);
#if defined(LINEAGE_DETAIL_PORTABLE) || defined(_MSC_VER)  // These demangle no names.
  std::string const name = typeid(hexagon).name();
#else
  std::string const name = "hexagon";
#endif
  std::string const words = name + " is not listed in the hierarchy, and acts as figure";
  hexagon const forgotten;
  disc const listed;

  CHECK(contains(complaint_of(generic<figures, one>([](disc const&) {}), forgotten), words));
  CHECK(contains(
      complaint_of<lineage::unknown_class>(generic<figures, one>(lineage::on<figure>([](auto const&) {})), forgotten),
      words));
  CHECK(contains(complaint_of(lineage::open_generic<figures, one, lineage::partial>{[](disc const&) {}}, forgotten),
                 words));

  auto const pairs = generic<figures, void(virtual_<figure const*>, virtual_<figure const*>), lineage::partial>(
      [](disc const&, std::nullptr_t) {}, [](std::nullptr_t, disc const&) {});
  CHECK(contains(complaint_of(pairs, &listed, &forgotten), words));
  CHECK(contains(complaint_of(pairs, nullptr, &forgotten), words));
  CHECK(complaint_of(pairs, &listed, &listed) == "lineage: no applicable method for (disc, disc)");
}

TEST_CASE("the listed subclasses of an unlisted tagged class arrive in a match, and no others") {
  auto const code = [](binary const& given) {
    return lineage::match(given)([](sum const&) { return 1; }, [](product const&) { return 2; });
  };
  CHECK(code(lineage::instance<sum>()) == 1);
  CHECK(code(lineage::instance<square>()) == 2);
  CHECK_THROWS_AS(code(binary()), lineage::unknown_class);

  lineage::instance<square> const made;
  binary const* const pointer = &made;
  CHECK(lineage::match(pointer)([](square const&) { return 1; }, [](binary const&) { return 2; }) == 1);
  CHECK(lineage::match(made)([](square const&) { return 3; }) == 3);
}
