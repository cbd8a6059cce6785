"""Generates the programs whose compilation bench/compile/measure times."""

import random


def tree(leaves):
    """One root, a tenth as many groups as leaves. Returns {class: superclass or None}, bases first."""
    groups = max(leaves // 10, 1)
    classes = {"root": None}
    classes.update({f"group{g}": "root" for g in range(groups)})
    classes.update({f"leaf{n}": f"group{n % groups}" for n in range(leaves)})
    return classes


def specializers(leaves, count):
    """A method on (root, root), then two on pairs of groups for each one on a leaf with itself."""
    groups = max(leaves // 10, 1)
    chance = random.Random(leaves)
    pairs = [(f"group{a}", f"group{b}") for a in range(groups) for b in range(groups)]
    pairs = chance.sample(pairs, min(len(pairs), (count - 1) * 2 // 3))
    singles = chance.sample(range(leaves), count - 1 - len(pairs))
    return [("root", "root")] + pairs + [(f"leaf{n}", f"leaf{n}") for n in singles]


def definitions(classes, root_base):
    lines = [f"struct root{root_base} {{ int value; }};"]
    return "\n".join(lines + [f"struct {name} : {base} {{}};" for name, base in classes.items() if base])


def method(number, first, second):
    return f"({first} const& a, {second} const& b)", f"{{ return a.value * {number + 2} + b.value + {number}; }}"


def hierarchy(supers, abstract=(), rules="c3"):
    declared = [f"lineage::{'abstract' if name in abstract else 'class_'}<{', '.join([name, *bases])}>"
                for name, bases in supers.items()]
    return f"struct classes : lineage::hierarchy<lineage::{rules},\n" + ",\n".join(declared) + "> {};\n"


def with_lineage(leaves, methods):
    classes = tree(leaves)
    supers = {name: [base] if base else [] for name, base in classes.items()}
    lambdas = ",\n".join("[]{} {}".format(*method(n, *pair)) for n, pair in enumerate(specializers(leaves, methods)))
    return f"""#include <lineage/lineage.hpp>
struct classes;
{definitions(classes, " : lineage::tagged<classes>")}
{hierarchy(supers, {name for name in classes if not name.startswith("leaf")})}
using argument = lineage::virtual_<root const&>;
inline constexpr auto meet = lineage::generic<classes, int(argument, argument)>({lambdas});
int call(root const& a, root const& b) {{ return meet(a, b); }}
"""


def with_visit(leaves, methods):
    overloads = "\n".join("int operator(){} const {}".format(*method(n, *pair))
                          for n, pair in enumerate(specializers(leaves, methods)))
    return f"""#include <variant>
{definitions(tree(leaves), "")}
using any = std::variant<{", ".join(f"leaf{n}" for n in range(leaves))}>;
struct meet {{ {overloads} }};
int call(any const& a, any const& b) {{ return std::visit(meet{{}}, a, b); }}
"""


def precedence(supers):
    """Declares a hierarchy and asks for the precedence list of every class."""
    uses = "\n".join(f"static_assert(sizeof(lineage::cpl_t<classes, {name}>) != 0);" for name in supers)
    return ("#include <lineage/lineage.hpp>\n" + "".join(f"struct {name};" for name in supers) + "\n"
            + hierarchy(supers) + uses + "\n")


def bushy(count):
    """A random tree in which every fifth class also has a mixin; a twentieth of the classes are mixins."""
    chance = random.Random(count)
    mixins = [f"mixin{n}" for n in range(count // 20)]
    supers = {name: [] for name in mixins + ["class0"]}
    inherited = {"class0": set()}
    for n in range(1, count - len(mixins)):
        base, mixin = f"class{chance.randrange(n)}", chance.choice(mixins)
        extra = [mixin] if n % 5 == 0 and mixin not in inherited[base] else []
        supers[f"class{n}"] = extra + [base]
        inherited[f"class{n}"] = inherited[base] | set(extra)
    return precedence(supers)


def chain(depth):
    return precedence({f"class{n}": [f"class{n - 1}"] if n else [] for n in range(depth)})
