#!/usr/bin/env python3
"""Usage: generated_names.py SEED COUNT COMPILER [FLAGS...]. Holds same_type.hpp against the compiler.

It draws types with awkward names, compiles them in two files, and links those. The linker merges the type_infos of a
type that is the same in both files, and keeps apart those of types that only share a name. Lineage must keep those
apart too, and must read from the name of any other that a library's copy of its type_info is the same type.

A type that mentions something local may be merged all the same: rightly inside an inline function, and otherwise by an
oversight of the compiler. Its name need only be readable.
"""

import random
import string
import subprocess
import sys
import tempfile

PRELUDE = """
#include <lineage/detail/rtti/same_type.hpp>
#include <array>
#include <cstdio>
#include <map>
#include <string>
#include <typeinfo>
template <class...> struct Types {};
template <auto...> struct Values {};
template <auto, class, auto> struct Z {};
template <template <class...> class, class> struct L {};
template <auto&> struct Refers {};
struct Point { int x; double y; char name[3]; };
struct Owner { int field; void act(int) const&; template <class T> void put(T); Owner operator+(int); operator int(); };
template <class T> auto doubled(T x) -> decltype(x + x * 2, sizeof(T), static_cast<long>(-x));
template <class T> requires(sizeof(T) > 0) void wide(T) {}
template <class T, int N> std::enable_if_t<std::is_integral_v<T> && (N < 9), std::array<T, N * 2>> spread(T) { return {}; }
template <class... Ts> auto summed(Ts... xs) -> decltype((xs + ...)) { return {}; }
inline void Owner::act(int) const& {}
template <class T> void Owner::put(T) {}
inline Owner Owner::operator+(int) { return {}; }
inline Owner::operator int() { return 0; }
template <class T> auto doubled(T x) -> decltype(x + x * 2, sizeof(T), static_cast<long>(-x)) { return x; }
struct entry { std::type_info const* type; bool mentions_local; };
"""

MAIN = """
extern entry const theirs[];
int main() {
  int wrong = 0, merged = 0, count = sizeof ours / sizeof *ours;
  for (int i = 0; i != count; ++i) {
    using lineage::detail::name_scope;
    bool const same = ours[i].type == theirs[i].type;
    name_scope const scope = lineage::detail::mangled_name::scope_of(ours[i].type->name());
    merged += same;
    if (scope != name_scope::unread && lineage::detail::same_type(*ours[i].type, *theirs[i].type) == same &&
        (ours[i].mentions_local || scope == name_scope::program))
      continue;
    std::printf("%s is misread, and is %s\\n", ours[i].type->name(), same ? "shared" : "local");
    ++wrong;
  }
  std::printf("%d names, %d shared, %d wrong\\n", count, merged, wrong);
  return wrong != 0 || merged == 0 || merged == count;
}
"""


class Names:
    def __init__(self, seed):
        self.draw = random.Random(seed)
        self.declarations = []
        self.count = 0
        self.mentions_local = False

    def identifier(self):
        self.count += 1
        middle = self.draw.choice(["", "Z", "L3", "E", "L_Z", "12_GLOBAL__N_1", "Zombie", "S_", "9", "Ut_", "$"])
        return f"{string.ascii_letters[self.count % 52]}{middle}{self.count}x{self.draw.choice(['', 'E', 'Z', '1'])}"

    def declare(self, text, name):
        """Puts a declaration in some namespaces, and returns the full name."""
        self.mentions_local |= "static " in text
        for _ in range(self.draw.choice([0, 0, 1, 1, 2])):
            space = self.identifier()
            opening = self.draw.choice([f"namespace {space}"] * 8 + [f"inline namespace {space}"] * 2 + ["namespace"])
            text = f"{opening} {{ {text} }}"
            self.mentions_local |= opening == "namespace"
            name = name if opening == "namespace" else f"{space}::{name}"
        self.declarations.append(text)
        return name

    def named_class(self, depth):
        name, outer = self.identifier(), self.identifier()
        how = self.draw.randrange(14)
        if how == 0:
            self.mentions_local = True
            linkage = self.draw.choice(["inline", "static"])
            return f"decltype({self.declare(f'{linkage} auto {outer}() {{ struct {name} {{}}; return {name}(); }}', outer)}())"
        if how == 1:
            return self.declare(f"struct {outer} {{ struct {name} {{}}; }};", f"{outer}::{name}")
        if how == 2:
            text = f"template <class> struct {outer} {{ template <auto> struct {name} {{}}; }};"
            return self.declare(text, f"{outer}<{self.type(depth)}>::{name}<{self.value(depth)}>")
        if how == 3:
            return self.declare(f'struct [[gnu::abi_tag("Z{self.count}L")]] {name} {{}};', name)
        if how == 4:
            linkage = self.draw.choice(["inline", "static"])
            return f"decltype({self.declare(f'{linkage} auto {name} = [](int, {self.type(0)}*) {{}};', name)})"
        return self.declare(f"struct {name} {{}};", name)

    def value(self, depth):
        name, pick = self.identifier(), self.draw.choice
        linkage = pick(["inline"] * 5 + ["static"])
        return pick([
            lambda: pick(["0", "12", "-3", "1u", "26L", "'Z'", "true", "nullptr", "123456789012345ull"]),
            lambda: pick(["1.5", "-0.0f", "1e100", "3.0e-7f"]) if FLOATS else "7",
            lambda: f"Point{{{pick([0, 2, 15])}, {pick(['0', '2.5']) if FLOATS else '0'}, \"{pick(['', 'Z', 'LE'])}\"}}",
            lambda: self.declare(f"enum class {name} {{ up, down = 12 }};", f"{name}::{pick(['up', 'down'])}"),
            lambda: "&" + self.declare(f"{linkage} void {name}({self.type(min(depth, 1))}*) {{}}", name),
            lambda: "&" + self.declare(f"{linkage} int {name};", name),
            lambda: "&" + self.declare(f"template <class> {linkage} void {name}() {{}}", f"{name}<{self.type(depth)}>"),
            lambda: pick(["&Owner::field", "&Owner::act", "&Owner::operator+", "&Owner::operator int", "&doubled<int>",
                          "&wide<char>", "&spread<int, 2>", "&summed<int, long>"]),
            lambda: f"&Owner::put<{self.type(depth)}*>",
            lambda: f"static_cast<{self.type(depth)}*>(nullptr)",
        ])()

    def type(self, depth):
        """An object type."""
        if depth <= 0:
            return self.draw.choice(["int", "unsigned long", "char8_t", "double", "std::string", "std::nullptr_t"])
        depth -= 1
        several = lambda each: ", ".join(each(depth) for _ in range(self.draw.randrange(4)))
        repeated = lambda each: f"Types<{each}, {each}*, Types<{each}>, {each} const&>"
        variable = lambda name: self.declare(f"{self.draw.choice(['inline', 'inline', 'static'])} int {name};", name)
        return self.draw.choice([
            lambda: self.named_class(depth),
            lambda: self.named_class(depth),
            lambda: f"Types<{several(self.type)}>",
            lambda: f"Values<{several(self.value)}>",
            lambda: f"Values<{self.value(depth)}, {self.value(depth)}>",
            lambda: f"Z<{self.value(depth)}, {self.type(depth)}, {self.value(depth)}>",
            lambda: f"L<Types, {self.type(depth)}>",
            lambda: f"Refers<{variable(self.identifier())}>",
            lambda: repeated(self.type(depth)),
            lambda: f"Types<{self.type(depth)}[{self.draw.choice(['', '2', '12'])}], {self.type(depth)}>",
            lambda: f"Types<{self.type(depth)}*({self.type(depth)}&&, ...) const& noexcept, {self.type(depth)} Owner::*>",
            lambda: f"std::map<{self.type(depth)}*, std::array<{self.type(depth)}, 10>*>",
        ])()

    def entry(self):
        self.mentions_local = False
        drawn = self.type(self.draw.randrange(1, 5))
        # A wrapper, since the runtime's library has the type_infos of some of these.
        return f"{{&typeid(Types<{drawn}>), {str(self.mentions_local).lower()}}}"


seed, count, *compiler = sys.argv[1:]
macros = subprocess.run([*compiler, "-dM", "-E", "-x", "c++", "/dev/null"], check=True, capture_output=True, text=True).stdout
FLOATS = "__clang__" not in macros or int(macros.split("__clang_major__")[1].split()[0]) >= 18
names = Names(int(seed))
entries = ",\n".join(names.entry() for _ in range(int(count)))
shared = PRELUDE + "\n".join(names.declarations)
with tempfile.TemporaryDirectory() as folder:
    for file, text in (("a", f"\nentry const ours[] = {{{entries}}};{MAIN}"), ("b", f"\nextern entry const theirs[] = {{{entries}}};")):
        with open(f"{folder}/{file}.cpp", "w") as source:
            source.write(shared + text)
    subprocess.run([*compiler, "-w", f"{folder}/a.cpp", f"{folder}/b.cpp", "-o", f"{folder}/program"], check=True)
    sys.exit(subprocess.run([f"{folder}/program"]).returncode)
