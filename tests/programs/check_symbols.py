#!/usr/bin/env python3
"""Usage: check_symbols.py SOURCE COMPILER [FLAGS...]. Fails unless the symbols of the optimized object stay short.

Only what exists once for a generic, such as its dispatch and its tables, may list all its methods.
"""

import subprocess
import sys
import tempfile

MOST_LONG_SYMBOLS = 8

with tempfile.TemporaryDirectory() as folder:
    subprocess.run([*sys.argv[2:], "-O2", "-c", sys.argv[1], "-o", f"{folder}/a.o"], check=True)
    listing = subprocess.run(["nm", f"{folder}/a.o"], check=True, capture_output=True, text=True).stdout
names = "\n".join(line.split()[-1] for line in listing.splitlines())


def unread(*options):
    readable = subprocess.run(["c++filt", *options], input=names, check=True, capture_output=True, text=True).stdout
    return [name for name in readable.splitlines() if name.startswith("_Z")]


if len(unread()) > MOST_LONG_SYMBOLS:
    sys.exit(f"{len(unread())} symbols are too long for c++filt, such as {unread()[0][:200]}")
if unread("--no-recurse-limit"):
    sys.exit(f"c++filt cannot read {unread('--no-recurse-limit')[0][:200]}")
