"""Builds lineage.cppm, and then programs that import it. Usage: import_lineage.py COMPILER [FLAGS...]

The programs are the examples, with the import in place of their includes; one that names all that the reference lists;
one that includes nothing; and one whose files mix the module with the headers.
"""

import pathlib
import re
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parent.parent
EXAMPLES = ["hello", "staff", "arithmetic", "error_reporter"]
NOT_EXPORTED = re.compile(r"(hana|reflection|installing)\.md|#(applies_to|extend|with|add|auto-next)$")  # the last are members


def as_importer(source):
    """GCC wants every standard header before the import."""
    text = re.sub(r"#include <lineage/(?!hana).*\n", "", source.read_text())
    last = list(re.finditer(r"#include .*\n", text))[-1].end()
    return text[:last] + "import lineage;\n" + text[last:]


def naming_everything():
    index = (ROOT / "docs/reference.md").read_text().split("\n## ")[0]
    names = [name for name, link in re.findall(r"\[`([\w: ]+)`\]\(([^)]+)\)", index) if not NOT_EXPORTED.search(link)]
    assert len(names) > 60, names
    return "import lineage;\n" + "".join(f"using lineage::{name};\n" for name in names) + "int main() {}\n"


def main(compiler, work):
    def run(*command):
        return subprocess.run(command, cwd=work, check=True, stdout=subprocess.PIPE, text=True).stdout

    def output_of(*sources):
        run(*compiler, *finding, *sources, "lineage.o", "-o", "program")
        return run("./program")

    def written(text):
        (work / "importer.cpp").write_text(text)
        return "importer.cpp"

    module = ROOT / "include/lineage/lineage.cppm"
    if "clang" in run(compiler[0], "--version"):
        finding = ["-fprebuilt-module-path=."]
        run(*compiler, "-fmodule-output=lineage.pcm", "-c", module, "-o", "lineage.o")
    else:
        finding = ["-fmodules"]
        run(*compiler, *finding, "-x", "c++", "-c", module, "-o", "lineage.o")
    output_of(written(naming_everything()))
    for name in EXAMPLES:
        printed = output_of(written(as_importer(ROOT / f"examples/{name}.cpp")))
        assert printed == (ROOT / f"examples/expected/{name}.txt").read_text(), f"{name} prints:\n{printed}"
    output_of(HERE / "only_import.cpp")
    output_of(HERE / "by_import.cpp", HERE / "by_include.cpp", HERE / "by_both.cpp")


with tempfile.TemporaryDirectory() as folder:
    main(sys.argv[1:], pathlib.Path(folder))
