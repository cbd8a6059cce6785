// Loads and unloads two plug-ins in every order. The program's arguments are their paths.
#include "open_host.hpp"

#include <cstdio>
#include <optional>

#include "../../examples/plugins/library.hpp"

using namespace sky;

namespace {

constinit meet_type meet{[](body const&, body const&) { return "bounce"; },
                         [](rock const&, ship const&) { return "crash"; }};

int failures = 0;

void expect(std::string const& found, std::string const& expected) {
  if (found == expected) return;
  std::printf("'%s' should be '%s'\n", found.c_str(), expected.c_str());
  ++failures;
}

struct plugin {
  library loaded;
  body const* object;

  explicit plugin(char const* path) : loaded(path), object(loaded.find<start_function>("start")(meet)) {}
};

void check(std::optional<plugin> const& comets, std::optional<plugin> const& tankers) {
  expect(meet(rock(), ship()), "crash");
  if (comets) expect(meet(*comets->object, ship()), "comet crash");
  if (comets) expect(meet(ship(), *comets->object), "comet bounce");
  if (tankers) expect(meet(rock(), *tankers->object), "crash");
  if (tankers) expect(meet(*tankers->object, rock()), "tanker bounce");
  if (comets && tankers) expect(meet(*comets->object, *tankers->object), "comet crash");
  if (comets && tankers) expect(meet(*tankers->object, *comets->object), "tanker comet bounce");
}

}  // namespace

int main(int /*argc*/, char** argv) {
  std::optional<plugin> plugins[2];
  // The bits of a counter give every sequence of six changes.
  for (unsigned sequence = 0; sequence != 64; ++sequence) {
    for (unsigned step = 0; step != 6; ++step) {
      unsigned const which = sequence >> step & 1;
      char const* const path = argv[1 + which];
      if (plugins[which]) {
        plugins[which].reset();
        expect(library::is_loaded(path) ? "still loaded" : "unloaded", "unloaded");
      } else {
        plugins[which].emplace(path);
      }
      check(plugins[0], plugins[1]);
    }
  }
  return failures == 0 ? 0 : 1;
}
