"""The ways to split a program into files and build it. None of them may change what it prints."""

import draw
import names
import write
import write_classes
from trial import Trial, prints

LEVELS = ["-O0", "-O1", "-O2", "-O3", "-Os"]
SUPPORT = '#include "support.hpp"\n'
COMMON = '#include "common.hpp"\n'
WORLD = "world& w"


def function(name, parameters, body):
    return f"void {name}({parameters}) {{\n{body}}}\n"


def declaration(name, parameters, _body=""):
    return f"void {name}({parameters});\n"


def export_block(text):
    return f"export {{\n{text}}}\n" * bool(text)


def changers(piece):
    return "".join(function(*changer) for changer in piece.changers)


def calls(piece, place):
    """A function that calls a generic defined elsewhere."""
    return function(f"calls{piece.number}_{place}", WORLD, piece.statements)


def local_calls(piece):
    """A function that defines a generic and calls it, as its name, its parameters and its body."""
    return f"calls{piece.number}", WORLD, piece.definition(is_inline=False) + piece.statements


class Program:
    """What every layout draws, and its main function, which grows with the lines that it should print."""

    def __init__(self, chance, count, exported=str, for_two_compilers=False):
        classes = draw.hierarchy(chance)
        self.pieces = [write.Piece(classes, generic, n) for n, generic in enumerate(draw.generics(chance, classes, count))]
        named = {name: text for piece in self.pieces for name, text in piece.named.items()}
        self.common = (write_classes.classes_text(classes, names.awkward(chance, classes, for_two_compilers), exported)
                       + exported("".join(named.values()) + "".join(piece.alias for piece in self.pieces)))
        self.maker = "make_objects", WORLD, write_classes.making_text(classes)
        self.steps, self.expected = "", []

    def run(self, piece, suffix=""):
        self.steps += f"  calls{piece.number}{suffix}(w);\n"
        self.expected += piece.expected

    def run_from_both(self, piece, first, second):
        self.steps += f"  compare_statics(calls{piece.number}_{first}, calls{piece.number}_{second}, w);\n"
        self.expected += piece.expected * 2 + ["the files share their statics"]

    def main(self):
        return f"int main() {{\n  world w;\n  make_objects(w);\n{self.steps}}}\n"

    def trial(self, title, files, commands, note=""):
        return Trial(title, files, [*commands, ["./mix"]], prints(self.expected), note)


def one_file(chance, compiler):
    program = Program(chance, 4)
    text = SUPPORT + program.common + function(*program.maker)
    for piece in program.pieces:
        text += changers(piece) + function(*local_calls(piece))
        program.run(piece)
    return program.trial("one file", {"main.cpp": text + program.main()}, [[*compiler.command, "main.cpp", "-o", "mix"]])


def files(chance, compiler):
    """Each file has its own level of optimization, and two of them call each inline generic."""
    program = Program(chance, 2)
    places = ["main", "second", "third"][:chance.choice([2, 2, 2, 3])]
    header, texts = SUPPORT + program.common + declaration(*program.maker), dict.fromkeys(places, COMMON)
    texts[chance.choice(places)] += function(*program.maker)
    for piece in program.pieces:
        callers = chance.sample(places, 2)
        header += piece.definition(is_inline=True) + "".join(declaration(*changer) for changer in piece.changers)
        header += "".join(declaration(f"calls{piece.number}_{place}", WORLD) for place in callers)
        texts[chance.choice(places)] += changers(piece)
        for place in callers:  # The files meet the generics in different orders.
            texts[place] = chance.choice([texts[place] + calls(piece, place), texts[place].replace(COMMON, COMMON + calls(piece, place))])
        program.run_from_both(piece, *callers)
    texts["main"] += program.main()
    levels = chance.sample(LEVELS, len(places))
    commands = [[*compiler.command, level, "-c", f"{place}.cpp"] for place, level in zip(places, levels)]
    commands.append([*compiler.words, *(f"{place}.o" for place in chance.sample(places, len(places))), "-o", "mix"])
    return program.trial(f"files at {' '.join(levels)}", {"common.hpp": header} | {f"{place}.cpp": text for place, text in texts.items()}, commands)


def precompiled(chance, compiler):
    """The header has Lineage, and perhaps the classes, some of the generics, and calls of those."""
    level = chance.choice(LEVELS)
    program = Program(chance, 2)
    has_classes = chance.random() < 0.7
    header, text = SUPPORT + program.common * has_classes, program.common * (not has_classes) + function(*program.maker)
    for piece in program.pieces:
        text += changers(piece)
        if has_classes and chance.random() < 0.6:
            header += piece.definition(is_inline=True) + "".join(declaration(*changer) for changer in piece.changers)
        else:
            text += piece.definition(is_inline=True)
        if f" generic{piece.number}" in header and chance.random() < 0.5:
            header += "inline " + calls(piece, "once")
        else:
            text += calls(piece, "once")
        program.run(piece, "_once")
    made, use = ("common.pch", ["-include-pch", "common.pch"]) if compiler.is_clang else ("common.hpp.gch", ["-Winvalid-pch", "-include", "common.hpp"])
    commands = [[*compiler.command, level, "-x", "c++-header", "-c", "common.hpp", "-o", made], [*compiler.command, level, *use, "main.cpp", "-o", "mix"]]
    return program.trial(f"a precompiled header at {level}", {"common.hpp": header, "main.cpp": text + program.main()}, commands)


def modules(chance, compiler):
    """Two modules export a generic each, and call it, as their importer does.

    The classes are in a header that both include, or in the first module, or in a third that both import.
    """
    if not compiler.has_modules:
        trial = files(chance, compiler)
        trial.note = "this compiler has no usable modules, so the program is split into files"
        return trial
    home = chance.choice(["header", "part0", "part0", "base"])
    program = Program(chance, 2, str if home == "header" else export_block)
    includes = COMMON if home == "header" else SUPPORT
    units = {"base": ""} if home == "base" else {}
    main = function(*program.maker)
    for piece in program.pieces:
        units[f"part{piece.number}"] = export_block(piece.definition(is_inline=True) + changers(piece) + calls(piece, "module"))
        main += calls(piece, "main")
        program.run_from_both(piece, *chance.sample(["module", "main"], 2))
    texts, commands = {"common.hpp": SUPPORT + program.common} if home == "header" else {}, []
    flags = ["-fprebuilt-module-path=."] if compiler.is_clang else ["-fmodules"]
    for name, text in units.items():
        imports = f"import {home};\n" * (home not in ("header", name))
        texts[f"{name}.cppm"] = f"module;\n{includes}export module {name};\n{imports}{program.common * (name == home)}{text}"
        language = [f"-fmodule-output={name}.pcm", "-x", "c++-module"] if compiler.is_clang else ["-x", "c++"]
        commands.append([*compiler.command, *flags, *language, "-c", f"{name}.cppm", "-o", f"{name}.o"])
    texts["main.cpp"] = includes + "".join(f"import {name};\n" for name in chance.sample(list(units), len(units))) + main + program.main()
    commands.append([*compiler.command, *flags, "main.cpp", *(f"{name}.o" for name in units), "-o", "mix"])
    return program.trial(f"modules with the classes in {'a header' if home == 'header' else home}", texts, commands)


def library(chance, compiler):
    """A shared library makes the objects, holds generics, or changes the open generics of its host."""
    if not compiler.has_shared_libraries:
        trial = files(chance, compiler)
        trial.note = "this target has no ELF shared libraries, so the program is split into files"
        return trial
    is_loaded, is_hidden, wants_other = (chance.random() < 0.6 for _ in range(3))
    program = Program(chance, 2, for_two_compilers=wants_other)
    texts = {"main": COMMON + '#include "loading.hpp"\n' * is_loaded, "library": COMMON}

    def define(place, name, parameters, body):
        """Wherever it is, the host can call it."""
        if place == "main":
            texts["main"] += function(name, parameters, body)
            return
        exported = 'extern "C" [[gnu::visibility("default")]] '
        texts["library"] += exported + function(name, parameters, body)
        texts["main"] += f'auto* const {name} = loaded<void({parameters})>("{name}");\n' if is_loaded else exported + declaration(name, parameters)

    makes_objects = chance.random() < 0.75
    define("library" if makes_objects else "main", *program.maker)
    for piece in program.pieces:
        place = chance.choice(["main", "main", "library"]) if makes_objects or piece.number else "library"
        for changer in piece.changers:
            define(chance.choice([place, "library", "library"]), *changer)
        define(place, *local_calls(piece))
        program.run(piece)
    builder = compiler.other if wants_other and compiler.other else compiler
    visibility = ["-fvisibility=hidden"] * is_hidden
    linking = ["-ldl", *["-rdynamic"] * (chance.random() < 0.3)] if is_loaded else ["./library.so"]
    commands = [[*builder.command, *visibility, "-fPIC", "-shared", "library.cpp", "-o", "library.so"],
                [*compiler.command, *visibility, "main.cpp", *linking, "-o", "mix"]]
    title = f"a {'loaded' if is_loaded else 'linked'} library from {builder.words[0]} with {'hidden' if is_hidden else 'default'} visibility"
    note = "no other compiler fits this one and its flags, so it builds the library too" * (wants_other and not compiler.other)
    return program.trial(title, {"common.hpp": SUPPORT + program.common, "library.cpp": texts["library"], "main.cpp": texts["main"] + program.main()},
                         commands, note)
