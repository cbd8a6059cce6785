// A host, and with PLUGIN its plug-ins, which make objects of classes that the host lists. Each library has type_infos
// and vtables of its own.
#include <lineage/open.hpp>

#include "../../examples/plugins/library.hpp"
#include "expect.hpp"
#include "open_host.hpp"

#include <ios>
#include <sstream>

enum class key { up, down };
inline void jump() {}

// NOLINTBEGIN(readability-identifier-naming): the capitals are letters of the mangling.
struct Enemy {
  virtual ~Enemy() = default;
  int mass = 7;
};
struct EliteZealot : Enemy {};
// NOLINTEND(readability-identifier-naming)
template <auto, key>
struct action : Enemy {};
struct last final : virtual Enemy {
  int crew = 3;
};

#ifdef PLUGIN

PLUGIN_EXPORT Enemy* make(int which) {
  static EliteZealot zealot;
  static action<&jump, key::down> jumper;
  static last one;
  Enemy* const all[] = {&zealot, &jumper, &one};
  return all[which];
}

#else

struct enemies : lineage::hierarchy<lineage::c3, lineage::deduced<Enemy, EliteZealot, action<&jump, key::down>, last>> {
};
struct errors : lineage::hierarchy<lineage::c3, lineage::deduced<std::exception, std::runtime_error>> {};
using number = int(lineage::virtual_<Enemy&>);

constexpr auto by_class = lineage::methods([](EliteZealot&) { return 1; }, [](action<&jump, key::down>&) { return 2; },
                                           [](last& l) { return l.crew; });

int main(int /*argc*/, char** argv) {
  library const plugin(argv[1]);
  auto const closed = lineage::generic<enemies, number>([](Enemy&) { return 0; }, by_class);
  lineage::open_generic<enemies, number> opened{[](Enemy&) { return 0; }};
  lineage::extension const added = opened.add(by_class);
  for (int which = 0; which != 3; ++which) {
    Enemy& made = *plugin.find<Enemy* (*)(int)>("make")(which);
    expect(closed(made) == which + 1, "an ordinary generic");
    expect(opened(made) == which + 1, "an open generic");
  }

  // libstdc++ describes this exception with a kind of type_info that the ABI does not have.
  bool known = false;
  try {
    std::istringstream stream;
    stream.exceptions(std::ios::failbit);
    stream.setstate(std::ios::failbit);
  } catch (std::exception const& error) {
    known = lineage::is<errors, std::runtime_error>(error);
  }
  expect(known, "a runtime's own type_info");
}

#endif
