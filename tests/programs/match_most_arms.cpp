// A match with as many arms as are allowed compiles with no flag that raises a compiler's limits.
#include <lineage/match.hpp>

#include <utility>

#include "expect.hpp"

namespace {

constexpr int most_arms = 256;

struct polymorphic {
  virtual ~polymorphic() = default;
};
struct numbered {
  int kind;
};

template <class Root, int N>
struct leaf : Root {};

template <int... Ns>
auto list_cases(std::integer_sequence<int, Ns...>) -> boost::mp11::mp_list<lineage::kind<Ns, leaf<numbered, Ns>>...>;

}  // namespace

template <>
struct lineage::kinds<numbered> {
  static int of(numbered const& n) { return n.kind; }
  using cases = decltype(list_cases(std::make_integer_sequence<int, most_arms>{}));
};

namespace {

template <int... Ns>
int by_rtti(polymorphic const& p, std::integer_sequence<int, Ns...> /*leaves*/) {
  return lineage::match(p)([](leaf<polymorphic, Ns> const&) { return Ns; }...,
                           [](polymorphic const&) { return most_arms - 1; });
}

template <int... Ns>
int by_kinds(numbered const& n, std::integer_sequence<int, Ns...> /*leaves*/) {
  return lineage::match(n)([](leaf<numbered, Ns> const&) { return Ns; }...);
}

template <int... Ns>
void try_each_arm(std::integer_sequence<int, Ns...> all) {
  int const from_rtti[] = {by_rtti(leaf<polymorphic, Ns>(), std::make_integer_sequence<int, most_arms - 1>{})...};
  int const from_kinds[] = {by_kinds(leaf<numbered, Ns>{{Ns}}, all)...};
  for (int n = 0; n != most_arms; ++n) {
    expect(from_rtti[n] == n, "each arm by RTTI");
    expect(from_kinds[n] == n, "each arm by kinds");
  }
}

}  // namespace

int main() { try_each_arm(std::make_integer_sequence<int, most_arms>{}); }
