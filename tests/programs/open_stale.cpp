// A host, and with PLUGIN its two plug-ins, whose hierarchy has the host's name. The first has the host's classes. The
// second differs in one of several ways, each of which only template arguments show.
#include <lineage/open.hpp>

#include "../../examples/plugins/library.hpp"
#include "expect.hpp"
#include "open_host.hpp"

#include <string>

namespace tree {
inline namespace v1 {

template <class T, class Policy = unsigned>
struct literal {};
template <unsigned N>
struct fixed {};
}  // namespace v1
}  // namespace tree

using lineage::class_, tree::literal, tree::fixed;

#if defined(PLUGIN) && PLUGIN == 2
struct reordered : lineage::hierarchy<lineage::c3, class_<literal<std::string>>, class_<literal<int>>> {};
struct exchanged : lineage::hierarchy<lineage::c3, class_<literal<unsigned>>, class_<fixed<3>>> {};
struct resized : lineage::hierarchy<lineage::c3, class_<literal<char const*>>, class_<fixed<4>>> {};
#else
struct reordered : lineage::hierarchy<lineage::c3, class_<literal<int>>, class_<literal<std::string>>> {};
struct exchanged : lineage::hierarchy<lineage::c3, class_<literal<int>>, class_<fixed<3>>> {};
struct resized : lineage::hierarchy<lineage::c3, class_<literal<char const*>>, class_<fixed<3>>> {};
#endif

template <class H>
using counter = lineage::open_generic<H, int(lineage::virtual_<lineage::tag<H>>), lineage::partial>;

#ifdef PLUGIN

constexpr auto one = [](lineage::anything) { return 1; };

PLUGIN_EXPORT void add_reordered(counter<reordered>& count, lineage::extension& out) { out = count.add(one); }
PLUGIN_EXPORT void add_exchanged(counter<exchanged>& count, lineage::extension& out) { out = count.add(one); }
PLUGIN_EXPORT void add_resized(counter<resized>& count, lineage::extension& out) { out = count.add(one); }

#else

template <class H>
void try_both(library const& sound, library const& stale, char const* name) {
  using adder = void (*)(counter<H>&, lineage::extension&);
  counter<H> count{};
  lineage::extension added;
  expect(raises("other declarations", [&] { stale.find<adder>(name)(count, added); }), name);
  sound.find<adder>(name)(count, added);
  auto const first = lineage::tag<H>::from_index(0);
  expect(first && count(*first) == 1, name);
}

int main(int /*argc*/, char** argv) {
  library const sound(argv[1]), stale(argv[2]);
  try_both<reordered>(sound, stale, "add_reordered");
  try_both<exchanged>(sound, stale, "add_exchanged");
  try_both<resized>(sound, stale, "add_resized");

  using lineage::detail::could_name_one_class;
  expect(could_name_one_class("tree::v1::literal<const char*, unsigned int>", "tree::literal<const char *>") &&
             could_name_one_class("fixed<3>", "fixed<3U>") && could_name_one_class("action<jump>", "action<&jump>"),
         "what GCC and Clang spell differently");
  expect(lineage::detail::are_mangled_alike("3boxILDnEE", "3boxILDn0EE"), "what they mangle differently");
}

#endif
