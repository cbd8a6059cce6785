// Shapes that a compiler turns into something better than a jump: methods that return constants, that mostly do
// nothing, or that all read one field. Ten classes by kind.
#include <lineage/lineage.hpp>

#include <cstdlib>
#include <deque>

#include "harness.hpp"

namespace bench {
namespace {

constexpr int kind_count = 10;
using all_kinds = std::make_integer_sequence<int, kind_count>;

struct token {
  int kind;
  int size;
};

template <int Kind>
struct token_of : token {};

template <int... Kinds>
auto list_cases(std::integer_sequence<int, Kinds...>) -> boost::mp11::mp_list<lineage::kind<Kinds, token_of<Kinds>>...>;

}  // namespace
}  // namespace bench

template <>
struct lineage::kinds<bench::token> {
  static int of(bench::token const& t) { return t.kind; }
  using cases = decltype(bench::list_cases(bench::all_kinds{}));
};

namespace bench {
namespace {

using lineage::generic;
using argument = lineage::virtual_<token const&>;

struct tokens
    : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<token>, lineage::kinds<token>::cases>> {};

struct token_objects {
  using handle = token const*;
  static constexpr std::size_t classes = kind_count;

  std::deque<token> all;

  handle make(std::size_t n) { return &all.emplace_back(token{static_cast<int>(n % classes), static_cast<int>(n)}); }
};

constexpr int precedence_of(int kind) { return kind * kind % 7; }
constexpr bool can_meet(int first, int second) { return first == second || first == 3 || second == 3; }

template <int... Kinds>
constexpr auto make_precedence(std::integer_sequence<int, Kinds...> /*kinds*/) {
  return generic<tokens, int(argument)>([](token_of<Kinds> const&) { return precedence_of(Kinds); }...);
}

template <int... Kinds>
constexpr auto make_meeting(std::integer_sequence<int, Kinds...> /*kinds*/) {
  return generic<tokens, bool(argument, argument)>(
      [](token const&, token const&) { return false; },
      [](token_of<Kinds> const&, token_of<Kinds> const&) { return true; }...,
      lineage::symmetric([](token_of<3> const&, token const&) { return true; }));
}

constexpr auto precedence = make_precedence(all_kinds{});
// Up to eight methods take another path than `precedence` does.
constexpr auto width = generic<tokens, int(argument)>(
    [](token const&) { return 0; }, [](token_of<0> const&) { return 4; }, [](token_of<1> const&) { return 9; },
    [](token_of<3> const&) { return 2; }, [](token_of<6> const&) { return 7; }, [](token_of<8> const&) { return 3; });
constexpr auto meeting = make_meeting(all_kinds{});
constexpr auto size_of = generic<tokens, int(argument)>(lineage::on<token>([](auto& exact) { return exact.size; }));
constexpr auto notice = generic<tokens, void(argument, int&)>([](token const&, int&) {},
                                                              [](token_of<2> const& t, int& seen) { seen = t.size; },
                                                              [](token_of<6> const& t, int& seen) { seen = -t.size; });

constexpr auto precedence_table = [] {
  std::array<int, kind_count> out{};
  for (std::size_t k = 0; k != out.size(); ++k) out[k] = precedence_of(static_cast<int>(k));
  return out;
}();

constexpr auto meeting_table = [] {
  std::array<std::array<bool, kind_count>, kind_count> out{};
  for (std::size_t a = 0; a != out.size(); ++a) {
    for (std::size_t b = 0; b != out.size(); ++b) out[a][b] = can_meet(static_cast<int>(a), static_cast<int>(b));
  }
  return out;
}();

template <int Kind>
int size_as(token const* t) {
  return static_cast<token_of<Kind> const*>(t)->size;
}

int size_by_hand(token const* t) {
  // clang-format off
  switch (t->kind) {
    case 0: return size_as<0>(t);
    case 1: return size_as<1>(t);
    case 2: return size_as<2>(t);
    case 3: return size_as<3>(t);
    case 4: return size_as<4>(t);
    case 5: return size_as<5>(t);
    case 6: return size_as<6>(t);
    case 7: return size_as<7>(t);
    case 8: return size_as<8>(t);
    case 9: return size_as<9>(t);
    default: std::abort();
  }
  // clang-format on
}

int width_by_hand(token const* t) {
  // clang-format off
  switch (t->kind) {
    case 0: return 4;
    case 1: return 9;
    case 3: return 2;
    case 6: return 7;
    case 8: return 3;
    default: return 0;
  }
  // clang-format on
}

std::size_t index_of(token const* t) { return static_cast<unsigned>(t->kind); }

[[maybe_unused]] bool const added =
    add<token_objects, 1>("constants/kinds", [](auto const& call) { return precedence(*call[0]); }) &&
    add<token_objects, 1>("constants/array", [](auto const& call) { return precedence_table.at(index_of(call[0])); }) &&
    add<token_objects, 1>("five constants/kinds", [](auto const& call) { return width(*call[0]); }) &&
    add<token_objects, 1>("five constants/switch", [](auto const& call) { return width_by_hand(call[0]); }) &&
    add<token_objects, 2>("constants for pairs/kinds", [](auto const& call) { return meeting(*call[0], *call[1]); }) &&
    add<token_objects, 2>("constants for pairs/array",
                          [](auto const& call) { return meeting_table.at(index_of(call[0])).at(index_of(call[1])); }) &&
    add<token_objects, 1>("one field/kinds", [](auto const& call) { return size_of(*call[0]); }) &&
    add<token_objects, 1>("one field/switch", [](auto const& call) { return size_by_hand(call[0]); }) &&
    add<token_objects, 1>("one field/load", [](auto const& call) { return call[0]->size; }) &&
    add<token_objects, 1>("mostly empty/kinds",
                          [](auto const& call) {
                            int seen = 0;
                            notice(*call[0], seen);
                            return seen;
                          }) &&
    add<token_objects, 1>("mostly empty/switch", [](auto const& call) {
      switch (call[0]->kind) {
        case 2:
          return call[0]->size;
        case 6:
          return -call[0]->size;
        default:
          return 0;
      }
    });

}  // namespace
}  // namespace bench
