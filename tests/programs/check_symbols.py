#!/usr/bin/env python3
"""Usage: check_symbols.py SOURCE COMPILER [FLAGS...]. Fails unless c++filt reads every symbol of the optimized object."""

import subprocess
import sys
import tempfile

with tempfile.TemporaryDirectory() as folder:
    subprocess.run([*sys.argv[2:], "-O2", "-c", sys.argv[1], "-o", f"{folder}/a.o"], check=True)
    listing = subprocess.run(["nm", f"{folder}/a.o"], check=True, capture_output=True, text=True).stdout
names = "\n".join(line.split()[-1] for line in listing.splitlines())
readable = subprocess.run(["c++filt"], input=names, check=True, capture_output=True, text=True).stdout.splitlines()
unread = [name for name in readable if name.startswith("_Z")]
if unread:
    sys.exit(f"c++filt cannot read {len(unread)} symbols, such as {unread[0][:200]}")
if not any("lineage::detail::select" in name and "walk" in name for name in readable):
    sys.exit("no symbol of a dispatch says which generic it belongs to")
