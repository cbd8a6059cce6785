"""Draws class names that are hard to read back from a symbol or from a compiler's own spelling."""

import dataclasses
import string

# In a mangled name, these letters end a list, or begin a literal, a local name, a substitution or a nested name.
LOADED_LETTERS = "EEELZSNI"
ENDINGS = ["", "nemyZombie", "Z4mainE", "3key0E", "_GLOBAL__N_1", "12_GLOBAL__N_1", "t3_", "L_Z", "UlvE_", "0"]

# What the template arguments below refer to.
PRELUDE = """enum class key { up, down };
enum Level { Low = -1, Zenith = 90 };
inline void jump() {}
inline int Zero = 0;
struct Extent { int Length; };
"""
ARGUMENTS = {
    "class": ["int", "unsigned long", "Extent", "Extent const*", "key", "void (*)(Extent, Extent)", "std::string", "char[3]"],
    "auto": ["0", "-7", "12UL", "'Z'", "true", "nullptr", "key::up", "key::down", "Low", "Zenith", "&jump", "&jump", "&Zero", "&Extent::Length"],
}


@dataclasses.dataclass
class Name:
    spelled: str
    declaration: str = ""  # what must come before the definition
    is_specialization: bool = False
    is_final: bool = False


def plain(count):
    return [Name(f"c{c}") for c in range(count)]


def identifier(chance, unique):
    return f"{chance.choice(chance.choice([LOADED_LETTERS, string.ascii_letters]))}{chance.choice(ENDINGS)}_{unique}"


def awkward(chance, classes, for_two_compilers=False):
    def argument(kind):
        drawn = chance.choice(ARGUMENTS[kind])
        # GCC mangles nullptr as LDnE and Clang as LDn0E, so in C++ itself they would not agree on the class.
        return "false" if drawn == "nullptr" and for_two_compilers else drawn

    def specialized(template, kinds):
        return f"{template}<{', '.join(map(argument, kinds))}>"

    out, templates = [], []
    for c in range(len(classes.supers)):
        name = Name(identifier(chance, c))
        if templates and chance.random() < 0.4:  # Such names differ only after the `<`.
            again = specialized(*chance.choice(templates))
            if all(again != other.spelled for other in out):
                out.append(Name(again, is_specialization=True))
                continue
        kinds = [chance.choice(["class", "auto", "auto"]) for _ in range(chance.choice([0, 0, 0, 1, 2, 3]))]
        name.declaration = f"template <{', '.join(kinds)}> " * bool(kinds) + f"struct {name.spelled};"
        scopes = chance.choice([[], [], [], ["struct"], ["namespace"], ["inline namespace"], ["inline namespace", "namespace"], ["struct", "namespace"]])
        for depth, scope in enumerate(scopes):
            outer = identifier(chance, f"{c}_{depth}_scope")
            name.spelled, name.declaration = f"{outer}::{name.spelled}", f"{scope} {outer} {{ {name.declaration} }}{';' * (scope == 'struct')}"
        if kinds:
            templates.append((name.spelled, kinds))
            name.spelled, name.is_specialization = specialized(name.spelled, kinds), True
        is_leaf = not any(c in direct for direct in classes.supers)
        name.is_final = is_leaf and classes.source != "tagged" and chance.random() < 0.3
        out.append(name)
    return out
