#!/usr/bin/env python3
"""Fails if a symbol of Lineage that the loader may share between binaries leads to one binary's RTTI cache.

Usage: own_caches.py SOURCE COMPILER [FLAGS...]

A library that called such a function might get the host's copy. It would then fill the host's cache, which its own
forget_types does not reach. Without optimization every function is a symbol, so the relocations are the call graph.
"""

import collections
import re
import subprocess
import sys
import tempfile

# Whatever is put on a list of caches, or reads that list, is one of these or refers to one.
CACHES = re.compile(r"caches_of_this_binary|cast_cache7entries|8cache_of.*5cacheE$|failure_cache5cacheE$")

# A name in namespace lineage, or local to a function there. A user's template may have such names as arguments.
OF_LINEAGE = re.compile(r"_Z(G[VR])?Z*N[VKRO]*7lineage")


def output_of(*command, text=None):
    return subprocess.run(command, input=text, check=True, capture_output=True, text=True).stdout


def read_object(path):
    """Returns the symbols that may be shared, and for each symbol those that refer to it."""
    shared, in_section = set(), collections.defaultdict(set)
    for line in output_of("objdump", "-t", path).splitlines():
        if entry := re.match(r"\w+ (.{7}) (\.\S+)\t\w+ +(\.hidden )?(\S+)$", line):
            flags, section, is_hidden, name = entry.groups()
            in_section[section].add(name)
            if not is_hidden and flags[0] != "l":
                shared.add(name)
    users, owners = collections.defaultdict(set), set()
    for line in output_of("objdump", "-r", path).splitlines():
        if header := re.match(r"RELOCATION RECORDS FOR \[(.*)\]", line):
            owners = in_section[header[1]] | {header[1]} if re.match(r"\.(text|data|rodata)", header[1]) else set()
        elif target := re.search(r" R_\w+ +([\w.$]+)", line):
            users[target[1]] |= owners
    return shared, users


def main():
    source, command = sys.argv[1], sys.argv[2:]
    with tempfile.NamedTemporaryFile(suffix=".o") as built:
        subprocess.run([*command, "-fPIC", "-fno-inline", "-ffunction-sections", "-fdata-sections", "-c", source, "-o", built.name], check=True)
        shared, users = read_object(built.name)
    reaching = {name for name in users if CACHES.search(name)}
    if len(reaching) < 3:
        sys.exit(f"only {len(reaching)} caches were found")
    queue = list(reaching)
    for name in queue:
        # The promise ends at the user's own functions.
        if name in shared and not OF_LINEAGE.match(name):
            continue
        queue += users[name] - reaching
        reaching |= users[name]
    problems = sorted(name for name in reaching & shared if OF_LINEAGE.match(name))
    print(output_of("c++filt", "-p", text="\n".join(problems)))
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
