"""Calls from constructors and destructors, on every subobject, before and after calls on finished objects.

The classes have several roots, and mix plain and virtual bases. So one vtable pointer may serve objects of several layouts.
"""

import model
import write_classes
from trial import Trial, prints

FAMILIES = 3


class Family:
    """A hierarchy in which no class has a base twice. Every class has a method in every generic that it can reach."""

    def __init__(self, chance, name):
        self.name, self.supers, self.virtual = name, [[] for _ in range(chance.randint(3, 4))], set()
        size = chance.randint(7, 8)
        shares = [0.9] + [0.15] * size  # of the edges to each class that are virtual
        while len(self.supers) != size:
            cls = len(self.supers)
            direct = chance.sample(range(cls), chance.choice([1, 2, 2, 3, 3]))
            self.supers.append(direct if cls - 1 in direct or chance.random() < 0.4 else [cls - 1, *direct[1:]])  # for depth
            self.virtual = {edge for edge in self.virtual if edge[0] != cls} | {(cls, s) for s in self.supers[cls] if chance.random() < shares[s]}
            parts = self.subobjects(cls)
            if not model.c3(self.supers) or len({path[-1] for path in parts}) != len(parts):
                self.supers.pop()
        self.lists = model.c3(self.supers)
        self.classes = range(size)
        self.roots = [c for c in self.classes if not self.supers[c]]
        self.sizes = [chance.choice([1, 1, 2, 5]) for _ in self.classes]
        self.made = chance.sample(self.classes, size) + chance.sample(self.classes, size)

    def subobjects(self, cls, path=()):
        """Each is named by the way to it from the whole object, or from the last virtual base."""
        path += (cls,)
        return {path}.union(*(self.subobjects(s, ("virtual",) if (cls, s) in self.virtual else path) for s in self.supers[cls]))

    def reach(self, root):
        """The classes that an object may have, if it has this root."""
        return sorted({a for c in self.classes if root in self.lists[c] for a in self.lists[c]})

    def built(self, cls):
        """The classes whose constructors run, in order."""
        order = []

        def virtual_bases(c):
            for s in self.supers[c]:
                virtual_bases(s)
                if (c, s) in self.virtual and s not in order:
                    construct(s)

        def construct(c):
            for s in self.supers[c]:
                if (c, s) not in self.virtual:
                    construct(s)
            order.append(c)

        virtual_bases(cls)
        construct(cls)
        return order

    def lines(self, cls):
        """What `probe` prints, while the object counts as this class."""
        return [f"{self.name} c{cls} as c{root}, {way}:" + "".join(f" {a}" for a in (sorted(self.lists[cls]) if way in ("as", "match") else self.lists[cls]))
                for root in self.lists[cls] if root in self.roots for way in ("generic", "open", "as", "match")]

    def expected(self):
        return [line for cls in self.made for stage in [*self.built(cls), cls, *self.built(cls)[::-1]] for line in self.lines(stage)]

    def root_text(self, root):
        described = f"classes, void(lineage::virtual_<c{root}&>, parts const&), lineage::combine::each"
        methods = ",".join(f"\n    [](c{c}& o, parts const& at) {{ got({c}, &o, at); }}" for c in self.reach(root))
        casts = "".join(f"  if (auto* const o = lineage::as<classes, c{c}>(&given)) got({c}, o, at);\n" for c in self.reach(root))
        arms = "".join(f"  lineage::try_match(given)([&](c{c}& o) {{ got({c}, &o, at); }});\n" for c in self.reach(root))
        return (f"void call_on(c{root}& given, int cls, parts const& at) {{\n"
                f"  static auto const closed = lineage::generic<{described}>({methods});\n"
                f"  static lineage::open_generic<{described}> const open{{{methods}}};\n"
                + "".join(f'  std::printf("{self.name} c%d as c{root}, {way}:", cls);\n{calls}  std::puts("");\n' for way, calls in
                          [("generic", "  closed(given, at);\n"), ("open", "  open(given, at);\n"), ("as", casts), ("match", arms)]) + "}\n")

    def text(self):
        out = "".join(f"struct c{c};\nvoid probe(c{c}& o);\n" for c in self.classes)
        for c in self.classes:
            bases = ", ".join(f"{'virtual ' * ((c, s) in self.virtual)}c{s}" for s in self.supers[c])
            out += (f"struct c{c}{' : ' * bool(bases)}{bases} {{ c{c}() {{ probe(*this); }} virtual ~c{c}() {{ probe(*this); }} "
                    f"long bulk{c}[{self.sizes[c]}]{{}}; }};\n")
        out += write_classes.hierarchy_text(self.supers, self.classes) + "".join(map(self.root_text, self.roots))
        for c in self.classes:
            addresses = ", ".join(f"static_cast<c{a}*>(&o)" if a in self.lists[c] else "nullptr" for a in self.classes)
            calls = "".join(f" call_on(static_cast<c{root}&>(o), {c}, at);" for root in self.lists[c] if root in self.roots)
            out += f"void probe(c{c}& o) {{ parts const at{{{addresses}}};{calls} }}\n"
        steps = "".join(f"  {{ c{c} o; probe(o); }}\n" for c in self.made)
        return f"namespace {self.name} {{\n{out}void run() {{\n{steps}}}\n}}\n"


PRELUDE = """#include <lineage/match.hpp>
#include "support.hpp"
using parts = std::array<void const*, 8>;
void got(int cls, void const* address, parts const& at) { std::printf(address == at.at(cls) ? " %d" : " %d at a wrong address", cls); }
"""


def construction(chance, compiler):
    families = [Family(chance, f"family{n}") for n in range(FAMILIES)]
    text = PRELUDE + "".join(family.text() for family in families) + f"int main() {{{''.join(f' {family.name}::run();' for family in families)} }}\n"
    return Trial("calls under construction", {"main.cpp": text}, [[*compiler.command, "main.cpp", "-o", "mix"], ["./mix"]],
                 prints([line for family in families for line in family.expected()]))
