// Functions with an instruction set of their own can use everything. They are compiled, and only `main` runs.
#include <lineage/match.hpp>
#include <lineage/open.hpp>

#include "../support/animals.hpp"

using namespace zoo;

struct on_duck {
  template <class Next>
  [[gnu::target("arch=haswell")]] int operator()(Next next, duck const& /*d*/, int n) const {
    return next() + next(n + 1) + lineage::call_as<animal>(next);
  }
};

[[gnu::target("arch=haswell")]] int use(animal const& a,
                                        lineage::open_generic<animals, int(lineage::virtual_<animal const&>)>& open) {
  auto const g = lineage::generic<animals, int(lineage::virtual_<animal const&>, int)>(
      [](animal const&, int n) { return n; }, on_duck{});
  lineage::ref<animals, animal const> const held = a;
  int const matched =
      lineage::match(a)(lineage::when([](duck const& d) { return d.age > 0; }, [](duck const&) { return 1; }),
                        lineage::on_each<bat>([](auto const&) { return 2; }), [](auto const&) { return 3; });
  return matched + g(a, 1) + g.with([](bat const&, int) { return 0; })(a, 1) + open(a) + int{g.applies_to(a)} +
         int{lineage::is<animals, duck>(a)} + lineage::as<animals, duck>(held)->quacks +
         static_cast<int>(lineage::tag_of<animals>(a).name().size());
}

int main() { return digits(duck()) == 12345 ? 0 : 1; }
