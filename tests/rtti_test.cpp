// Polymorphic classes, listed or not.
#include <memory>
#include <vector>

#include "support/animals.hpp"
#include "support/catch.hpp"

using namespace zoo;
using lineage::tag_of, lineage::tag_v;

namespace {

struct padding {
  virtual ~padding() = default;
  char bytes[72]{};
};

template <int N>
struct mock_duck : padding, duck {
  char more[N % 5 * 8 + 1]{};
};

struct mock_flyer : flyer {
  [[nodiscard]] int legs() const override { return 6; }
};

struct flying_fish : flyer, swimmer {};

template <int... Is>
std::vector<std::unique_ptr<animal>> make_mocks(std::integer_sequence<int, Is...> /*numbers*/) {
  std::vector<std::unique_ptr<animal>> mocks;
  for (animal* (*const make)() : {+[]() -> animal* { return new mock_duck<Is>; }...}) mocks.emplace_back(make());
  return mocks;
}

std::vector<int> seen;

// While `noisy` is a base under construction, its virtual base lies where the finished object puts it. The Microsoft
// ABI records that place only if a pragma asks it to.
#ifdef _MSC_VER
#pragma vtordisp(push, 2)
#endif
struct noisy : swimmer {
  noisy() { seen.push_back(digits(*this)); }
  ~noisy() override { seen.push_back(digits(*this)); }
};
#ifdef _MSC_VER
#pragma vtordisp(pop)
#endif

struct big_noisy : padding, noisy {
  char more[200]{};
};

struct plain {
  virtual ~plain() = default;
};
struct listed : plain {};
struct stranger : plain {};
struct both : listed, stranger {};
struct plains : lineage::hierarchy<lineage::c3, lineage::abstract<plain>, lineage::class_<listed, plain>> {};

}  // namespace

TEST_CASE("RTTI finds each subobject of a diamond") {
  CHECK(digits(swimmer()) == 12);
  CHECK(digits(bat()) == 13);
  CHECK(digits(duck()) == 12345);
}

TEST_CASE("an unlisted class acts as its most specific listed ancestor") {
  for (int sight = 0; sight != 2; ++sight) {
    CHECK(digits(mock_duck<0>()) == 12345);
    CHECK(digits(mock_flyer()) == 13);
    CHECK(tag_of<animals>(mock_flyer()) == tag_v<animals, flyer>);
    CHECK(contains(message_of<lineage::unknown_class>([] { digits(flying_fish()); }), "flying_fish"));
#if LINEAGE_DETAIL_GNU && !defined(_MSC_VER)
    CHECK(contains(message_of<lineage::unknown_class>([] { digits(flying_fish()); }), "::flying_fish, which"));
#endif
  }
}

TEST_CASE("an unlisted class of an abstract one can fall in a gap") {
  using signature = int(lineage::virtual_<plain const&>);
  auto const concrete_only = lineage::generic<plains, signature>([](listed const&) { return 1; });
  CHECK_THROWS_AS(concrete_only(stranger()), lineage::no_applicable_method);
  CHECK_THROWS_AS(concrete_only.with([](auto next, plain const&) { return next(); })(stranger()),
                  lineage::no_next_method);
  CHECK_THROWS_AS(concrete_only.with(lineage::on<plain>([](auto const&) { return 2; }))(stranger()),
                  lineage::unknown_class);

  auto const with_fallback = lineage::generic<plains, signature, lineage::strict>([](listed const&) { return 1; },
                                                                                  [](plain const&) { return 2; });
  CHECK(with_fallback(stranger()) == 2);

  // Only one of the two plain subobjects is part of a `listed`.
  both const object;
  CHECK(concrete_only(static_cast<listed const&>(object)) == 1);
  CHECK_THROWS_AS(concrete_only(static_cast<stranger const&>(object)), lineage::unknown_class);
}

TEST_CASE("hundreds of unlisted classes stay correct") {
  auto const mocks = make_mocks(std::make_integer_sequence<int, 200>{});
  int right = 0;
  for (int round = 0; round != 2; ++round) {
    for (auto const& mock : mocks) right += digits(*mock) == 12345 ? 1 : 0;
  }
  CHECK(right == 400);
}

TEST_CASE("a call from a constructor or destructor acts as a virtual call would") {
  seen.clear();
  CHECK(digits(big_noisy()) == 12);
  CHECK(digits(noisy()) == 12);
  CHECK(digits(big_noisy()) == 12);
  CHECK(seen == std::vector<int>(6, 12));
}

namespace {

struct secretive : private plain {
  plain& open_up() { return *this; }
};

struct beacon {
  virtual ~beacon() = default;
};
struct port_beacon : beacon {};
struct stern_beacon : beacon {};
struct lit : listed, port_beacon, stern_beacon {};

struct awkward : lineage::hierarchy<lineage::c3, lineage::class_<plain>, lineage::class_<listed, plain>,
                                    lineage::class_<secretive>, lineage::class_<beacon>> {};

}  // namespace

TEST_CASE("a cast that fails over a private or repeated base stays failed") {
  secretive hidden;
  lit const twice;
  CHECK(tag_of<awkward>(hidden.open_up()) == tag_v<awkward, plain>);
  CHECK(tag_of<awkward>(static_cast<plain const&>(twice)) == tag_v<awkward, listed>);
}

#if LINEAGE_DETAIL_VTABLE_KEY
namespace {

struct fake_object {
  std::size_t vtable;
};

int searches = 0;

struct fake_source {
  std::size_t key;

  static fake_source query_about(fake_object const& object) { return {object.vtable}; }
  static std::size_t salt() { return 0; }
  static lineage::detail::answer_pattern pattern() { return {}; }

  [[nodiscard]] lineage::detail::place search() const {
    ++searches;
    return {static_cast<unsigned>(key >> 20), 0};
  }
};

}  // namespace

TEST_CASE("the cache survives collisions, and running full") {
  static lineage::detail::vtable_cache<8192> cache;
  auto const wrong_among = [](unsigned count) {
    int wrong = 0;
    for (unsigned n = 1; n <= count; ++n)
      wrong += cache.find<fake_source>(fake_object{std::size_t{n % 4096} << 20 | n / 4096 * 8}).key == n % 4096 ? 0 : 1;
    return wrong;
  };
  CHECK(wrong_among(500) + wrong_among(500) == 0);
  CHECK(searches == 500);
  CHECK(wrong_among(20000) + wrong_among(20000) == 0);
}
#endif
