"""Holds the gdb lines of docs/inspecting.md against stepping.cpp. Usage: stepping.py GDB COMPILER [FLAG...]"""

import pathlib
import re
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
SOURCE = HERE / "stepping.cpp"

gdb, *compiler = sys.argv[1:]
marks = {mark[1]: number for number, line in enumerate(SOURCE.read_text().splitlines(), 1)
         if (mark := re.search(r"[;(]  // ((?:from|to) .*)", line))}
names = [mark.removeprefix("from ") for mark in marks if mark.startswith("from ")]
assert names

has_failed = False
with tempfile.TemporaryDirectory() as folder:
    program, lines = pathlib.Path(folder, "stepping"), pathlib.Path(folder, "gdbinit")
    lines.write_text(re.search(r"```gdb\n(.*?)```", (HERE.parents[1] / "docs/inspecting.md").read_text(), re.S)[1])
    subprocess.run([*compiler, "-O0", "-g", SOURCE, "-o", program], check=True)
    for name in names:
        # The commands come as if typed. With -batch, gdb would wait for each step in a way that it does not at its prompt.
        commands = f"break stepping.cpp:{marks['from ' + name]}\nrun\ndelete 1\ninto\necho \\nframes\\n\nbacktrace\n"
        output = subprocess.run([gdb, "-nx", "-q", "-ex=set prompt", "-ex=set width 0", "-x", lines, program], input=commands,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout
        frames = re.findall(r"^#\d.*", output[output.rindex("\nframes\n"):], re.M)
        is_there = frames[0].endswith(f"stepping.cpp:{marks['to ' + name]}")
        if not (is_there and " main" in frames[-1] and all("stepping.cpp:" in frame for frame in frames)) or "Traceback" in output:
            has_failed = True
            print(f"{name}: `into` must reach line {marks['to ' + name]}, with only the program's frames above it\n{output}")
sys.exit(has_failed)
