#!/usr/bin/env python3
"""Prints a program that holds fast_cast against dynamic_cast on random hierarchies. Usage: generate.py FIRST COUNT

The hierarchies have virtual, repeated and private bases. The program casts from every subobject to every class: in
finished objects, and in every constructor and destructor.

This script also works out each answer by the standard's rules. If a virtual base has both a public and another way to
it, only that answer counts, since GCC's and Clang's casts then fail where they should succeed.
"""

import collections
import random
import sys

CLASSES = 12
ROOTS = 4
MOST_WAYS = 26

Base = collections.namedtuple("Base", "number is_virtual access")


def ways(bases, part, is_public=True):
    """Yields each way from a subobject to itself or a base, as where it ends and whether it is public.

    A subobject is named by the classes on the way to it from the whole, or from the last virtual base.
    """
    yield part, is_public
    for base in bases[part[-1]]:
        inner = ("virtual", base.number) if base.is_virtual else (*part, base.number)
        yield from ways(bases, inner, is_public and base.access == "public")


def result_of_cast(bases, whole, source, target):
    """The rules of [expr.dynamic.cast], for a cast that does not go upwards."""
    inside = list(ways(bases, whole))
    targets = {part for part, _ in inside if part[-1] == target}
    around = [part for part in targets if source in dict(ways(bases, part))]
    if len(around) == 1 and (source, True) in ways(bases, around[0]):
        return around[0]
    if len(targets) == 1 and (source, True) in inside and (*targets, True) in inside:
        return min(targets)
    return None


def is_usable(bases, number):
    """Whether the class is small enough, and can name each of its direct bases."""
    parts = [part for part, _ in ways(bases, (number,))]
    counts = collections.Counter(part[-1] for part in set(parts))
    return len(parts) <= MOST_WAYS and all(counts[base.number] == 1 for base in bases[number])


def draw_bases(draw):
    bases, virtual_share, private_share = [], draw.choice([0.2, 0.4, 0.6]), draw.choice([0, 0, 0.15])
    while len(bases) != CLASSES:
        count = draw.choice([1, 1, 2, 2, 3, 3]) if len(bases) >= ROOTS else 0
        bases.append([Base(number, draw.random() < virtual_share,
                           draw.choice(["private", "protected"]) if draw.random() < private_share else "public")
                      for number in draw.sample(range(len(bases)), count)])
        if not is_usable(bases, len(bases) - 1):
            bases.pop()
    return bases


def has_mixed_access(bases, whole):
    return any(len(set(found := list(ways(bases, part)))) != len(dict(found)) for part, _ in ways(bases, whole))


def casting(bases, whole):
    """The arguments of walk::over."""
    visits = [part for part, _ in ways(bases, whole)]
    results = [result_of_cast(bases, whole, source, target) for source in visits for target in range(CLASSES)]
    answers = "".join(chr(ord("A") + visits.index(result)) if result else "-" for result in results)
    return f'this, "{answers}", {"false" if has_mixed_access(bases, whole) else "true"}'


def hierarchy(seed):
    draw = random.Random(seed)
    bases, space = draw_bases(draw), f"seed{seed}"
    names = [f"c{number}" for number in range(CLASSES)]
    yield f"namespace {space} {{"
    yield "".join(f"struct {name}; " for name in names) + f"using all = walk<{', '.join(names)}>;"
    for number, name in enumerate(names):
        is_leaf = all(base.number != number for own in bases for base in own)
        listed = ", ".join(f"{base.access} {'virtual ' * base.is_virtual}c{base.number}" for base in bases[number])
        yield f"struct {name}{' final' * (is_leaf and draw.random() < 0.3)}{' : ' + listed if listed else ''} {{"
        yield f"  {name}(); {'virtual ' * (draw.random() < 0.9)}~{name}(); void cast_each_part(); void each_part(all&);"
        # Without this, Clang will not destroy a private virtual base of a base.
        yield "  " + "".join(f"friend struct {other}; " for other in names[number + 1:])
        # A class without data may share its vtable pointer with a subclass, even as a virtual base.
        yield f"  char data[{draw.randint(1, 40)}];\n}};" if draw.random() < 0.7 else "};"
    for number, name in enumerate(names):
        yield f"{name}::{name}() {{ cast_each_part(); }}\n{name}::~{name}() {{ cast_each_part(); }}"
        yield f"void {name}::cast_each_part() {{ all::over({casting(bases, (number,))}); }}"
        calls = "".join(f" static_cast<::{space}::c{base.number}*>(this)->each_part(w);" for base in bases[number])
        yield f"void {name}::each_part(all& w) {{ w.visit(this);{calls} }}"
    yield "}"


def main(first, count):
    seeds = range(first, first + count)
    print('#include "oracle.hpp"')
    for seed in seeds:
        print("\n".join(hierarchy(seed)))
    print("int main() {" + "".join(f" seed{seed}::all::over_each_class();" for seed in seeds))
    print("  return wrong_casts == 0 && casts_that_succeed != 0 ? 0 : 1;\n}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
