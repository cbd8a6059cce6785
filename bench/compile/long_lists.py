"""Generates generics with long lists of methods, for bench/compile/site_costs."""

import everyday
import programs

LAYERS = 30


def lambdas(capturing):
    """One generic, with a lambda for each of 300 classes."""
    capture, added = ("&", "local") if capturing else ("", "global")
    methods = ",\n".join(f"[{capture}](node{n} const& x) {{ return x.value * {n} + {added}; }}" for n in range(300))
    return (everyday.described_nodes(300) + "int global;\nint call(node const& n, int local) {\n"
            f"  return lineage::generic<classes, int(lineage::virtual_<node const&>)>({methods})(n);\n}}\n")


def chained_classes(count):
    supers = {f"level{n}": [f"level{n - 1}"] if n else [] for n in range(count + 1)}
    return ("#include <lineage/lineage.hpp>\nstruct level0 { virtual ~level0() = default; };\n"
            + "".join(f"struct {name} : {bases[0]} {{}};\n" for name, bases in supers.items() if bases) + programs.hierarchy(supers)
            + "using signature = int(lineage::virtual_<level0&>);\nconstexpr auto bottom = [](level0&) { return 0; };\n")


def adding_one(level):
    return f"[](auto next, level{level}&) {{ return next() + 1; }}"


def layers():
    """Each `extend` adds a method on the same class, and only the last generic is called."""
    return (chained_classes(1) + "constexpr auto layer0 = lineage::generic<classes, signature>(bottom);\n"
            + "".join(f"constexpr auto layer{n + 1} = layer{n}.extend({adding_one(1)});\n" for n in range(LAYERS))
            + f"int call(level0& x) {{ return layer{LAYERS}(x); }}\n")


def one_list():
    """A chain of `next` as long as that of the layers."""
    methods = ",\n".join(adding_one(n + 1) for n in range(LAYERS))
    return chained_classes(LAYERS) + f"int call(level0& x) {{ return lineage::generic<classes, signature>(bottom, {methods})(x); }}\n"
