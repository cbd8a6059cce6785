#!/usr/bin/env python3
"""Fails if a symbol of Lineage that files with and without RTTI or exceptions share refers to different things in each.

Usage: compare_modes.py SOURCE COMPILER [FLAGS...]
"""

import collections
import re
import subprocess
import sys
import tempfile

# What any function gains from exceptions or RTTI, such as its clean-ups, and the type_info in a vtable.
INCIDENTAL = re.compile(r"_Unwind_Resume|__gxx_personality|terminate|_ZTI|__cxa_(begin|end)_catch|bad_array_new|D[012]Ev$|^_Zd[la]Pv")
ALWAYS_STOPS = re.compile("raise_bad_depth")


def references(source, command):
    """For each symbol that the linker may merge, the symbols that it refers to."""
    with tempfile.NamedTemporaryFile(suffix=".o") as built:
        subprocess.run([*command, "-O0", "-ffunction-sections", "-fdata-sections", "-c", source, "-o", built.name], check=True)
        listing = subprocess.run(["objdump", "-r", built.name], check=True, capture_output=True, text=True).stdout
    found, owner = collections.defaultdict(set), None
    for line in listing.splitlines():
        if line.startswith("RELOCATION RECORDS"):
            owner = (re.search(r"\[\.(?:text|data|rodata)[.a-z]*\.(_Z\w+)", line) or [None, None])[1]
        elif owner and (target := re.search(r" R_\w+ +(\w+)", line)) and not INCIDENTAL.search(target[1]):
            found[owner].add(target[1])
    return {owner: targets for owner, targets in found.items() if re.match(r"_ZZ?NK?7lineage", owner) and not ALWAYS_STOPS.search(owner)}


def main():
    source, command = sys.argv[1], sys.argv[2:] + ["-DSECOND_FILE"]
    usual = references(source, command)
    problems = set()
    for flag in "-fno-rtti", "-fno-exceptions":
        other = references(source, command + [flag])
        shared = usual.keys() & other.keys()
        if len(shared) < 100:
            sys.exit(f"only {len(shared)} symbols were compared")
        problems |= {f"{flag}: {name} {min(usual[name] ^ other[name])}" for name in shared if usual[name] != other[name]}
    print(subprocess.run(["c++filt", "-p"], input="\n".join(sorted(problems)), capture_output=True, text=True, check=True).stdout)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
