// match and try_match: arms, guards and results.
#include <lineage/match.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include <atomic>
#include <functional>
#include <string_view>

#include "support/animals.hpp"
#include "support/catch.hpp"

using lineage::anything, lineage::match, lineage::on_each, lineage::try_match, lineage::when;
using namespace zoo;

namespace {

struct fish : swimmer {};

int height_of(flyer const& f) { return f.height; }

struct pinned {
  int calls = 0;
  pinned() = default;
  pinned(pinned&&) = delete;
  int operator()(swimmer const& /*s*/) { return ++calls; }
};

using value = std::variant<int, std::string, double, int>;

struct shape {
  constexpr virtual int corners() const = 0;
};
struct square : shape {
  constexpr int corners() const override { return 4; }
};
struct triangle : shape {
  constexpr int corners() const override { return 3; }
};

constexpr int sides(shape const& s) {
  return match(s)([](triangle const&) { return 3; },
                  when([](square const& q) { return q.corners() == 4; }, [](square const&) { return 4; }),
                  [](anything) { return 0; });
}

}  // namespace

TEST_CASE("the first listed arm runs, and gets the right part of the object") {
  auto const describe = [](animal const& a) {
    return match(a)([](pet const& p) { return p.licence; }, [](swimmer const& s) { return s.depth; }, height_of,
                    [](animal const& other) { return other.age; });
  };
  for (int again = 0; again != 2; ++again) {
    CHECK(describe(duck()) == 4);
    CHECK(describe(fish()) == 2);
    CHECK(describe(bat()) == 3);
  }
  STATIC_REQUIRE((sides(square()) == 4 && sides(triangle()) == 3));
}

TEST_CASE("a guard is asked once its classes fit, and later arms are tried if it says no") {
  std::string asked;
  auto const ask = [&](char letter, bool answer) {
    return [&, letter, answer](auto const&...) {
      asked += letter;
      return answer;
    };
  };
  duck donald;
  bat bruce;
  animal& a = donald;
  animal& b = bruce;
  CHECK(match(a, b)(when(ask('1', true), [](bat&, animal&) { return 1; }),
                    when(ask('2', false), [](duck&, flyer&) { return 2; }),
                    when(ask('3', true), when(ask('4', true), [](pet&, bat&) { return 3; })),
                    [](auto&...) { return 4; }) == 3);
  CHECK(asked == "234");
}

TEST_CASE("a guard that changes the subject is noticed") {
  value v(std::in_place_index<0>, 1);
  CHECK(match(v)(
            when([&](int) { return v = "text", false; }, [](int) { return 1; }), [](int) { return 2; },
            [](std::string const&) { return 3; }, [](double) { return 4; }) == 3);
}

TEST_CASE("arms are used where they stand") {
  fish const nemo;
  animal const& a = nemo;
  pinned counter;
  CHECK(try_match(a)(counter) == 1);
  CHECK(try_match(a)(when(counter, counter)) == 3);
  CHECK(try_match(a)(on_each<duck, fish>(counter)) == 4);
  CHECK(try_match(a)(when(pinned(), pinned())) == 1);
  CHECK(try_match(a)([owned = std::make_unique<int>(7)](fish const&) mutable { return ++*owned; }) == 8);
  CHECK(try_match(a)(&swimmer::depth) == &nemo.depth);
  CHECK(try_match(a)(when(&swimmer::depth, &swimmer::legs)) == 0);
  CHECK(try_match(a)(&height_of) == std::nullopt);
  CHECK(try_match(a)(std::function<int(fish const&)>([](fish const&) { return 9; })) == 9);
}

TEST_CASE("a pointer may be null") {
  auto const describe = [](auto const& pointer) {
    return match(pointer)([](std::nullptr_t) { return 0; }, [](bat const& b) { return b.height; },
                          [](animal const&) { return 1; });
  };
  CHECK(describe(std::unique_ptr<animal>()) == 0);
  CHECK(describe(std::shared_ptr<animal>(std::make_shared<bat>())) == 3);
  duck donald;
  CHECK(describe(lineage::ref<animals, animal>(donald)) == 1);

  animal* pointer = &donald;
  CHECK(try_match(pointer)([](pet* p) { return p; }) == &donald);
  pointer = nullptr;
  CHECK_FALSE(try_match(pointer)([](auto*) {}));
  CHECK(match(pointer)([](animal*) { return false; }, [](anything) { return true; }));
  CHECK(contains(message_of<lineage::unknown_class>([&] { match(pointer, donald)([](animal&, duck&) {}); }),
                 "zoo::duck) has no arm for (a null pointer, an object)"));
}

TEST_CASE("a variant gives its alternative, and converts nothing") {
  auto const number = [](value const& v) {
    return match<double>(v)([](double d) { return d; }, [](int n) { return -n; },
                            [](std::string const& s) { return s.size(); });
  };
  CHECK(number(2.5) == 2.5);
  CHECK(number(value(std::in_place_index<3>, 3)) == -3);
  CHECK(number(value(std::in_place_index<0>, 4)) == -4);
  CHECK(number("ab") == 2);

  std::variant<fish, bat, duck> any = duck();
  CHECK(match(&any)([](flyer* f) { return f->height; }, [](swimmer& s) { return s.depth; }) == 3);

  value text = std::string(40, 'x');
  auto const has_text = [](std::string copy) { return !copy.append("").empty(); };
  auto const taken = try_match(std::move(text))(when(has_text, [](std::string&& s) { return std::move(s); }));
  CHECK(taken == std::string(40, 'x'));
}

TEST_CASE("a template is compiled only for the alternatives that reach it") {
  auto const add = [](value const& a, value const& b) {
    return match<double>(a, b)(
        [](std::string const&, auto const&) { return -1; }, [](auto const&, std::string const&) { return -2; },
        when([](auto x, auto y) { return x == static_cast<decltype(x)>(y); }, [](auto, auto) { return 0; }),
        [](auto x, auto y) { return x + y; });
  };
  CHECK(add("a", 1.0) == -1);
  CHECK(add(1.0, "b") == -2);
  CHECK(add(1.0, 1.0) == 0);
  CHECK(add(value(std::in_place_index<3>, 1), 2.5) == 3.5);
  CHECK(match(value(1.5))([](std::integral auto) { return 1; }, [](auto const&) { return 2; }) == 2);
  CHECK(match(value(1.5), value(1.5))([](int, auto const&) { return 1; }, [](auto const&...) { return 2; }) == 2);
}

TEST_CASE("on_each is an arm for each class, in order") {
  duck donald;
  animal& a = donald;
  auto const size = [](auto& part) { return sizeof part; };
  CHECK(try_match(a)(on_each<bat, pet, flyer>(size)) == sizeof(pet));
  auto const is_flyer = [](auto& part) { return std::is_same_v<decltype(part), flyer&>; };
  CHECK(try_match(a)(on_each<pet, flyer>(when(is_flyer, size))) == sizeof(flyer));
  CHECK(try_match(a)([](bat&) { return sizeof(bat); }, when(is_flyer, on_each<pet, flyer>(size))) == sizeof(flyer));
  CHECK(try_match(&a)(on_each<swimmer>([](auto* s) { return s->depth; })) == 2);
}

TEST_CASE("a result may be a reference, void, or unable to move") {
  duck donald;
  animal& a = donald;
  CHECK(&match(a)([](pet& p) -> int& { return p.licence; }, [](animal& other) -> int& { return other.age; }) ==
        &donald.licence);
  CHECK(match(a)([](pet&) { return std::atomic<int>(1); }, [](animal&) { return std::atomic<int>(2); }) == 1);
  CHECK(match<std::string_view>(a)([](bat&) { return "bat"; }, [](animal&) { return std::string_view("other"); }) ==
        "other");
  CHECK(try_match<void>(a)([](duck& d) { return ++d.quacks; }));
  CHECK_FALSE(try_match(a)([](bat&) {}));
  CHECK(try_match<long>(a)([](duck& d) { return d.quacks; }) == 6L);
  CHECK(try_match(a)([](duck&) { return std::optional<int>(); }).has_value());
}
