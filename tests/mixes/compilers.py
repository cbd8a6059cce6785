"""Finds out what a compiler can do, and which other compiler can share a program with it."""

import functools
import pathlib
import shutil
import subprocess

HERE = pathlib.Path(__file__).resolve().parent
FLAGS = ["-std=c++20", "-Wall", "-Werror", f"-I{HERE}", f"-I{HERE.parents[1]}/include"]


class Compiler:
    def __init__(self, words):
        self.words, self.command = words, [*words, *FLAGS]

    @functools.cached_property
    def macros(self):
        """Empty if it cannot read the headers that Lineage needs."""
        listed = subprocess.run([*self.command, "-dM", "-E", "-x", "c++", "-"], text=True, capture_output=True, check=False,
                                input="#include <version>\n#include <boost/mp11/version.hpp>\n")
        return dict((line.split(" ", 2) + [""])[1:3] for line in listed.stdout.splitlines()) if listed.returncode == 0 else {}

    def number(self, macro):
        return int(self.macros.get(macro, 0))

    @property
    def is_clang(self):
        return "__clang__" in self.macros

    @property
    def has_modules(self):
        if self.is_clang:
            return self.number("__clang_major__") >= 19 and "__apple_build_version__" not in self.macros
        return self.number("__GNUC__") >= 16

    @property
    def has_shared_libraries(self):
        return "__ELF__" in self.macros and "-static" not in self.words

    @functools.cached_property
    def other(self):
        """Clang for GCC and GCC for Clang, or None. Both must use libstdc++, and the flags must mean the same to both."""
        if not all(flag.startswith(("-I", "-D", "-O", "-g")) for flag in self.words[1:]):
            return None
        for program in filter(shutil.which, ["g++"] if self.is_clang else ["clang++-19", "clang++"]):
            found = Compiler([program, *self.words[1:]])
            is_recent = found.number("__clang_major__") >= 14 or found.number("__GNUC__") >= 11
            if is_recent and found.is_clang != self.is_clang and 0 < found.number("_GLIBCXX_RELEASE") <= self.number("_GLIBCXX_RELEASE"):
                return found
        return None
