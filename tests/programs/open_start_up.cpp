// Built twice into one program, in both link orders. One file defines the generic, and both add to it before main.
#include "open_host.hpp"

using namespace sky;

extern meet_type meet;

#ifdef DEFINES_GENERIC
lineage::extension const early =
    meet.add<with_comets>([](auto next, comet const&, body const&) { return "comet " + next(); });

constinit meet_type meet{[](body const&, body const&) { return "bounce"; }};

int main() { return meet(comet(), tanker()) == "comet tanker bounce" ? 0 : 1; }
#else
lineage::extension const other =
    meet.add<with_tankers>([](auto next, body const&, tanker const&) { return "tanker " + next(); });
#endif
