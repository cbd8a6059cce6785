// Classes with a kind field of their own.
#include <lineage/lineage.hpp>

#include <cstdint>

#include "support/catch.hpp"

using boost::mp11::mp_list;
using lineage::abstract, lineage::class_, lineage::kind, lineage::virtual_;

namespace {

enum class adjacent : std::int8_t { name = -2, integer = -1, hole = 0, real = 1 };
enum class scattered : std::int64_t { name = INT64_MIN, integer = -77, hole = 0, real = INT64_MAX };
enum class wide : std::uint64_t { name = 5, integer = 6, real = 7, hole = (1ULL << 32) + 5 };

struct located {
  int line = 9;
};

template <class Kind>
struct token {
  Kind type;
};

template <class Kind>
struct name_token final : token<Kind> {};

template <class Kind>
struct number_token : located, token<Kind> {
  int value = 42;
};

template <class Kind>
struct tokens : lineage::hierarchy<lineage::c3, abstract<token<Kind>>, class_<name_token<Kind>, token<Kind>>,
                                   lineage::mixin<located>, class_<number_token<Kind>, located, token<Kind>>> {};

struct body {
  virtual ~body() = default;
  int type = 0;
};
struct sphere : virtual body {
  sphere() { type = 1; }
  int radius = 5;
};
struct bodies : lineage::hierarchy<lineage::c3, class_<body>, class_<sphere, body>> {};

}  // namespace

template <class Kind>
struct lineage::kinds<token<Kind>> {
  static Kind of(token<Kind> const& t) { return t.type; }
  using cases = mp_list<kind<Kind::name, name_token<Kind>>, kind<Kind::integer, number_token<Kind>>,
                        kind<Kind::real, number_token<Kind>>>;
};

template <>
struct lineage::kinds<body> {
  static int of(body const& b) { return b.type; }
  using cases = mp_list<kind<0, body>, kind<1, sphere>>;
};

namespace {

template <class Kind>
void check_kinds(std::string const& hole) {
  auto const read = lineage::generic<tokens<Kind>, int(virtual_<token<Kind> const&>)>(
      [](token<Kind> const&) { return -1; }, [](located const& l) { return l.line; });
  auto const value =
      lineage::generic<tokens<Kind>, int(virtual_<number_token<Kind> const&>)>(&number_token<Kind>::value);
  number_token<Kind> number;
  CHECK(read(name_token<Kind>{{Kind::name}}) == -1);
  for (Kind const type : {Kind::integer, Kind::real}) {
    number.type = type;
    CHECK(read(number) == 9);
    CHECK(value(number) == 42);
    CHECK(lineage::tag_of<tokens<Kind>>(static_cast<token<Kind>&>(number)).index() == 3);
  }
  number.type = Kind::hole;
  CHECK(contains(message_of<lineage::unknown_class>([&] { read(number); }), "has kind " + hole + ","));
  number.type = static_cast<Kind>(100);
  CHECK_THROWS_AS(read(number), lineage::unknown_class);
  number.type = Kind::name;
  CHECK_THROWS_AS(value(number), lineage::unknown_class);
}

}  // namespace

TEST_CASE("kinds may be negative, and several may name one class") { check_kinds<adjacent>("0"); }

TEST_CASE("kinds may be scattered over 64 bits") { check_kinds<scattered>("0"); }

TEST_CASE("a wide kind is not cut to its low bits") { check_kinds<wide>("4294967301"); }

TEST_CASE("kinds reach through the virtual base of a polymorphic class") {
  auto const size =
      lineage::generic<bodies, int(virtual_<body const&>)>([](body const&) { return 0; }, &sphere::radius);
  CHECK(size(sphere()) == 5);
  body liar;
  CHECK(size(liar) == 0);
  liar.type = 1;
  CHECK_THROWS_AS(size(liar), lineage::unknown_class);
}
