// Generics whose methods return constants, each beside an array of those constants. There is one on either side of
// each size at which the code of a call changes: 8 methods, 128 labels or entries, and 1,024 cells.
#include <lineage/lineage.hpp>

#include <string>

#include "sizes.hpp"

namespace bench::sizes {
namespace {

template <int Kinds>
struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<token<Kinds>>,
                                                                  typename lineage::kinds<token<Kinds>>::cases>> {};

template <int Kinds>
using argument = lineage::virtual_<token<Kinds> const&>;

template <int Kinds, int... Ns>
constexpr auto make_single(std::integer_sequence<int, Ns...> /*kinds*/) {
  return lineage::generic<classes<Kinds>, int(argument<Kinds>)>(
      [](token<Kinds> const&) { return 0; }, [](token_of<Kinds, Ns> const&) { return value_of(Ns); }...);
}

template <int Kinds, int... Ns>
constexpr auto make_pairs(std::integer_sequence<int, Ns...> /*kinds*/) {
  return lineage::generic<classes<Kinds>, int(argument<Kinds>, argument<Kinds>)>(
      [](token<Kinds> const&, token<Kinds> const&) { return 0; },
      [](token_of<Kinds, Ns> const&, token_of<Kinds, Ns> const&) { return value_of(Ns); }...);
}

template <int Kinds, int Methods>
constexpr auto single = make_single<Kinds>(std::make_integer_sequence<int, Methods - 1>{});

template <int Kinds>
constexpr auto pairs = make_pairs<Kinds>(std::make_integer_sequence<int, 10>{});

template <int Kinds>
constexpr auto values(int first, int end) {
  std::array<int, Kinds> out{};
  for (int n = first; n != end; ++n) out.at(static_cast<std::size_t>(n)) = value_of(n);
  return out;
}

template <int Kinds, int... Ns>
constexpr auto diagonal(std::integer_sequence<int, Ns...> /*kinds*/) {
  return std::array<std::array<int, Kinds>, Kinds>{values<Kinds>(Ns, Ns + 1)...};
}

std::size_t index_of(auto const* t) { return static_cast<unsigned>(t->kind); }

template <int Kinds, int Methods>
bool add_single() {
  static constexpr auto table = values<Kinds>(0, Methods - 1);
  std::string const name = std::to_string(Methods) + " constants, " + std::to_string(Kinds) + " kinds";
  return add<tokens<Kinds>, 1>(name + "/kinds", [](auto const& call) { return single<Kinds, Methods>(*call[0]); }) &&
         add<tokens<Kinds>, 1>(name + "/array", [](auto const& call) { return table.at(index_of(call[0])); });
}

template <int Kinds>
bool add_pairs() {
  static constexpr auto table = diagonal<Kinds>(std::make_integer_sequence<int, 10>{});
  std::string const name = "constants for " + std::to_string(Kinds * Kinds) + " pairs";
  return add<tokens<Kinds>, 2>(name + "/kinds", [](auto const& call) { return pairs<Kinds>(*call[0], *call[1]); }) &&
         add<tokens<Kinds>, 2>(name + "/array",
                               [](auto const& call) { return table.at(index_of(call[0])).at(index_of(call[1])); });
}

[[maybe_unused]] bool const added = add_single<128, 8>() && add_single<128, 9>() && add_single<129, 8>() &&
                                    add_single<129, 9>() && add_single<129, 128>() && add_single<129, 129>() &&
                                    add_pairs<11>() && add_pairs<12>() && add_pairs<32>() && add_pairs<33>();

}  // namespace
}  // namespace bench::sizes
