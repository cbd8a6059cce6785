#!/usr/bin/env python3
"""Usage: random_graphs.py COMPILER [FLAGS...]. Holds classes_in against hierarchies that are written out.

Each seed gives C++ classes with public, private and virtual bases, some of them outside the namespace. This script
works out the declarations that they should get, and the compiler compares the precedence lists under each rule set.
"""

import random
import subprocess
import sys

SEEDS = range(60)

PRELUDE = """#include <lineage/reflect.hpp>
using namespace lineage;
using boost::mp11::mp_list;
template <class H, class... Ts> auto lists_of(mp_list<Ts...>) -> mp_list<mp_list<Ts...>, cpl_t<H, Ts>...>;
template <class H> using lists = decltype(lists_of<H>(classes_t<H>{}));
template <class Rules, class Found, class Written> constexpr bool alike() {
  if constexpr (is_consistent_v<Rules, Found> && is_consistent_v<Rules, Written>) {
    return std::is_same_v<lists<hierarchy<Rules, Found>>, lists<hierarchy<Rules, Written>>>;
  } else {
    return is_consistent_v<Rules, Found> == is_consistent_v<Rules, Written>;
  }
}
"""


def program(seed):
    chance = random.Random(seed)
    inside, public, names, text = {0}, {0: []}, {0: f"in{seed}::c0"}, f"namespace in{seed} {{ struct c0 {{}}; }}\n"
    for c in range(1, chance.randint(4, 14)):
        bases = [(base, chance.random() < 0.85) for base in chance.sample(range(c), min(c, chance.randint(0, 3)))]
        scope = f"{'in' if chance.random() < 0.8 else 'out'}{seed}"
        inside |= {c} if scope.startswith("in") else set()
        public[c], names[c] = [base for base, is_public in bases if is_public], f"{scope}::c{c}"
        # Virtual wherever a class has several bases, and now and then elsewhere.
        listed = ", ".join(f"{'virtual ' * (len(bases) > 1 or chance.random() < 0.7)}{'public' if is_public else 'private'} ::{names[base]}"
                           for base, is_public in bases)
        text += f"namespace {scope} {{ struct c{c} {': ' * bool(bases)}{listed} {{}}; }}\n"

    def ancestors(c):
        return {a for base in public[c] for a in ancestors(base) | {base}}

    found = [c for c in sorted(inside) if c == 0 or 0 in ancestors(c)]

    def first_listed(c):
        return [a for base in public[c] for a in ([base] if base in found else first_listed(base))]

    def supers(c):
        reached = list(dict.fromkeys(first_listed(c)))
        return [a for a in reached if not any(a in ancestors(other) for other in reached)]

    written = ", ".join(f"class_<{', '.join(names[a] for a in [c, *supers(c)])}>" for c in found)
    return text + "".join(f"static_assert(alike<{rules}, classes_in<^^in{seed}, {names[0]}>, mp_list<{written}>>(), \"seed {seed}\");\n"
                          for rules in ("c3", "clos", "objectclass"))


source = PRELUDE + "".join(map(program, SEEDS))
sys.exit(subprocess.run([*sys.argv[1:], "-w", "-fsyntax-only", "-x", "c++", "-"], input=source, text=True, check=False).returncode)
