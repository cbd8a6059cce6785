"""Shortens a benchmark's report into its section of docs/figures.md. Usage: write_section.py SECTION MACHINE <REPORT

The page is for users, so it has no bars, puts the compilers side by side, and leaves out the rows that only a contributor
needs. Rows are left out by name, so a new row reaches the page. A call on which a peer wins by more than noise always stays.
"""

import pathlib
import re
import sys

PAGE = pathlib.Path(__file__).resolve().parents[1] / "docs/figures.md"
TOP = """# Figures

A ratio is Lineage's cost over a peer's, so below 1 Lineage is cheaper. [Performance](performance.md) says what the figures mean for a choice,
and [how they are measured](performance.md#method). `scripts/bench page` measures them all, and `scripts/bench page NAME` one section. Each
section ends with its name and its machine.
"""

MINOR_CALLS = (r"core \| (ref|shared_ptr|tagged, one of.*) \| std::visit|512 unlisted|Variant2|core \| tagged \| flat table"
               r"|^(is|as) \| tagged|^as, then|^evaluator \| recursive|^constants \||^one field \| kinds \| switch|^mostly empty"
               r"|^three layers|two threads|^(match, )?\d+ constants|^constants for \d")
MINOR_CASTS = r"one class, failing|to a leaf|21 classes, sideways|second thread|sideways, at"
MINOR_SITES = r"`match` by kinds|by variant.*-O0|^stack|^static bytes|capturing lambdas|layers of"
MINOR_PROGRAMS = r"-O0|with next|shuffled|^sites|^written out|^deduced|^Lineage \| (20|100|200)$|visit` \| (20|60)$|lists \| 200$|^one chain"
MINOR_RATIOS = r"shuffled|`on_same`|400 leaves|2,000 classes"


def tables(report):
    """Each table as a list of rows, with the header first, and without bars."""
    found = []
    for text in re.findall(r"(?:^\|.*\n)+", report.replace(" miss |", " |"), re.M):
        header, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in text.splitlines())
        found.append([[cell for name, cell in zip(header, row) if name != "bar"] for row in (header, *rows)])
    return found


def markdown(header, rows):
    return "".join("| " + " | ".join(row) + " |\n" for row in (header, ["---"] * len(header), *rows))


def without(minor, rows, keys=1):
    return [row for row in rows if not re.search(minor, " | ".join(row[:keys]))]


def pairs(first, second, keys):
    """The rows of two compilers' tables, which must be for the same things."""
    if [row[:keys] for row in first] != [row[:keys] for row in second]:
        sys.exit("The compilers' reports have different rows.")
    return list(zip(first[1:], second[1:]))


def ratio(cell):
    return cell.split()[0]


def ratios(row):
    return [ratio(cell) for cell in row[3:] if cell]


def calls(report):
    rows = []
    for gcc, clang in pairs(*tables(report), 3):
        peer_wins = any(float(figure) > 1.1 for figure in ratios(gcc) + ratios(clang))
        if peer_wins or without(MINOR_CALLS, [gcc], 3):
            rows.append([*gcc[:3], ", ".join(ratios(gcc)), ", ".join(ratios(clang))])
    return markdown(["workload", "Lineage", "peer", "g++: sorted, random", "clang++: sorted, random"], rows)


def open_method(report):
    (_, *rows), = tables(report)
    return markdown(["Lineage", "OpenMethod", "sorted", "random"],
                    [[row[1] + ", with `next`" * (row[0] == "open next"),
                      "the faster way" if " or " in row[2] else row[2].removeprefix("OpenMethod, "), *ratios(row)] for row in rows])


def fast_cast(report):
    gcc, clang, (_, *builds) = tables(report)
    rows = [[a[0], f"{ratio(a[1])}, {a[2]}", f"{ratio(b[1])}, {b[2]}"] for a, b in pairs(gcc, clang, 1)]
    return (markdown(["objects, and cast", "g++", "clang++"], without(MINOR_CASTS, rows)) + "\n"
            + markdown(["to compile, beside `dynamic_cast`", "g++", "clang++"], builds))


def side_by_side(keys):
    def shorten(report):
        gcc, clang = tables(report)
        return markdown([*gcc[0][:keys], "g++", "clang++"],
                        [[*a[:keys], *(", ".join(map(ratio, row[keys:])) for row in (a, b))] for a, b in pairs(gcc, clang, keys)])
    return shorten


def adding(report):
    gcc, clang = (f"{float(time):.1f} ms" for time in re.findall(r"1,000 methods: ([\d.]+) ms", report))
    return f"That takes {gcc} with g++, and {clang} with clang++.\n"


def sites(report):
    (_, *rows), = tables(report)
    stack = [row for row in rows if row[0].startswith("stack")]
    return markdown(["cost", "g++", "clang++"], without(MINOR_SITES, rows) + stack)


def builds(report):
    programs, compared, *others = tables(report)
    symbols = [table for table in others if table[0][0].startswith("longest symbol")]
    rounded = [[row[0], *(f"{float(cell):.2f}" for cell in row[1:])] for row in without(MINOR_RATIOS, compared[1:])]
    return "\n".join([markdown(["ratio", "g++", "clang++"], rounded),
                      markdown(["program", "leaves or classes", "g++"], [row[:3] for row in without(MINOR_PROGRAMS, programs[1:], 2)]),
                      *(markdown([table[0][0], "g++", "clang++"], table[1:]) for table in symbols)])


def builds_gcc16(report):
    header, *rows = tables(report)[1]
    return markdown(header, rows)


# For each section of bench/page: its heading, its method, and what shortens its report.
SECTIONS = {
    "calls": ("Calls", "The objects are sorted by class, or in random order. Where a cell has a third ratio, nine objects in ten\n"
              "have one class. The workload `open` compares other methods of an open generic with a plain one.", calls),
    "open_method": ("Calls beside Boost.OpenMethod", "The workload is `core`. A `virtual_ptr` carries its object's class, as a `ref` does. "
                    "Making either is not timed.", open_method),
    "portable": ("RTTI in standard C++", "This is the path of targets without the Itanium ABI. The objects are as under [Calls](#calls).", calls),
    "fast_cast": ("fast_cast", "A cell has the time over `dynamic_cast`, and then over a cast that remembers only the class of the last object.\n"
                  "The 21 or 2,000 classes come in random order.", fast_cast),
    "full_cache": ("A match whose cache is full", "The program has 500 matches. The peer of each is its chain of `dynamic_cast`.", side_by_side(2)),
    "adding": ("Adding methods to an open generic", "1,000 methods are added one at a time, over 200 classes, and then the first call is made.", adding),
    "stack": ("Stack", "These are the bytes for each level of a recursive pass, which has 30 cases that are not inlined.", side_by_side(1)),
    "sites": ("Small dispatches", "These are the compile time and object size of one more site in a file. A site has five cases and a default, among 60 classes.\n"
              "A generic takes the *full path* unless it has one dispatched argument and only plain lambdas.", sites),
    "builds": ("Builds", "[bench/compile](../bench/compile) generates the programs. *Bytes* are code and data, and *file* is the whole object file.\n"
               "The second table gives time, peak memory and bytes.", builds),
    "builds_gcc16": ("Builds with g++ 16", "The passes beside Boost.OpenMethod have the same 1,200 methods, as overriders in one file. `classes_in` finds 300 classes.",
                     builds_gcc16),
}


def main(section, machine):
    heading, method, shorten = SECTIONS[section]
    texts = dict(re.findall(r"^## ([^\n]*)\n(.*?)(?=\n## |\Z)", PAGE.read_text(), re.S | re.M))
    texts[heading] = f"\n{method}\n\n{shorten(sys.stdin.read())}\n`{section}`: {machine}.\n"
    PAGE.write_text(TOP + "".join(f"\n## {name}\n{texts[name]}" for name, *_ in SECTIONS.values() if name in texts))


if __name__ == "__main__":
    main(*sys.argv[1:])
