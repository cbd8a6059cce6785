#!/usr/bin/env python3
"""Usage: platforms.py CLANG [FLAGS...]. Asks what features.hpp concludes on targets that cannot run here."""

import subprocess
import sys

# Each has the flags of a target, whether the layout of the Itanium ABI may be read, and whether there is RTTI.
TARGETS = [
    ("--target=x86_64-linux-gnu", "1 1"),
    ("--target=x86_64-unknown-fuchsia", "0 1"),
    ("--target=aarch64-linux-pauthtest", "0 1"),
    ("--driver-mode=cl --target=x86_64-pc-windows-msvc", "0 1"),
    ("--driver-mode=cl --target=x86_64-pc-windows-msvc /GR-", "0 0"),
]
QUESTION = "#include <lineage/detail/compiler/features.hpp>\nanswer LINEAGE_DETAIL_VTABLE_KEY LINEAGE_DETAIL_RTTI\n"

for flags, expected in TARGETS:
    language = ["/TP"] if "driver-mode" in flags else ["-x", "c++"]
    command = [sys.argv[1], *flags.split(), *sys.argv[2:], "-E", *language, "-"]
    found = subprocess.run(command, input=QUESTION, check=True, capture_output=True, text=True).stdout.split("answer")[-1].strip()
    if found != expected:
        sys.exit(f"with {flags} the answer is {found}, and should be {expected}")
