// A host, and with PLUGIN its two plug-ins: after forget_types, a match does not take one plug-in's class for the
// other's.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/memory.hpp>

#include <memory>

#include "../../examples/plugins/library.hpp"
#include "expect.hpp"
#include "open_host.hpp"

struct part {
  virtual ~part() = default;
};
struct wheel : part {
  int spokes = 32;
};
struct lamp : part {
  int watts = 5;
};
struct priced {
  virtual ~priced() = default;
  int price = 70;
};

#ifdef PLUGIN

namespace {

// The classes of the two plug-ins have the same name and size, so that one may be loaded at the other's addresses.
// Their bases and offsets differ.
using kind_of_part = std::conditional_t<PLUGIN == 1, wheel, lamp>;
struct own : std::conditional_t<PLUGIN == 1, kind_of_part, priced>,
             std::conditional_t<PLUGIN == 1, priced, kind_of_part> {};
struct bare : kind_of_part {};

}  // namespace

PLUGIN_EXPORT part* make_part(bool has_price) { return has_price ? static_cast<part*>(new own) : new bare; }

// With libc++, the host's own dynamic_cast would fail, since the plug-in has another type_info for `priced`.
PLUGIN_EXPORT priced* cast_in_plugin(part* p) { return dynamic_cast<priced*>(p); }

PLUGIN_EXPORT int price_in_plugin(part const& p) {
  return lineage::try_match(p)([](priced const& x) { return x.price; }).value_or(0);
}

#else

namespace {

int describe(part const& p) {
  return lineage::match(p)([](wheel const& w) { return w.spokes; }, [](lamp const& l) { return -l.watts; },
                           [](part const&) { return 0; });
}

void use_plugin(char const* path, int description) {
  library const loaded(path);
  for (bool const has_price : {true, false}) {
    std::unique_ptr<part> const made(loaded.find<part* (*)(bool)>("make_part")(has_price));
    expect(describe(*made) == description, "the arm for a plug-in's class");
    priced const* const expected = loaded.find<priced* (*)(part*)>("cast_in_plugin")(made.get());
    expect((expected != nullptr) == has_price, "the plug-in's own cast");
    expect(lineage::try_match(made)([](priced& x) -> priced& { return x; }) == expected,
           "the address of a sideways cast");
    expect(loaded.find<int (*)(part const&)>("price_in_plugin")(*made) == (has_price ? priced().price : 0),
           "a match in the plug-in");
  }
}

}  // namespace

int main(int /*argc*/, char** argv) {
  for (int round = 0; round != 6; ++round) {
    char const* const path = argv[1 + round % 2];
    use_plugin(path, round % 2 == 0 ? wheel().spokes : -lamp().watts);
    expect(!library::is_loaded(path), "a match does not keep its library loaded");
    lineage::forget_types();
  }
}

#endif
