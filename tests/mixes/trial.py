"""The files and commands that a seed gives, and how to run them."""

import dataclasses
import itertools
import pathlib
import shlex
import subprocess
import tempfile


@dataclasses.dataclass
class Trial:
    title: str
    files: dict
    commands: list  # Each but the last must succeed.
    judge: object  # It takes the outcome of the last command, and returns what is wrong, or None.
    note: str = ""  # It says what the compiler could not do, and what was done instead.

    def script(self):
        """A shell script that repeats the trial in the current folder."""
        return "".join([f"# {self.title}\nset -e\n", *(f"cat >{name} <<'END'\n{text}END\n" for name, text in self.files.items()),
                        *(f"{shlex.join(command)}\n" for command in self.commands)])

    def fault(self):
        with tempfile.TemporaryDirectory() as folder:
            for name, text in self.files.items():
                pathlib.Path(folder, name).write_text(text)
            for command in self.commands:
                outcome = subprocess.run(command, cwd=folder, text=True, errors="replace", capture_output=True, check=False)
                if command is self.commands[-1]:
                    return self.judge(outcome)
                if outcome.returncode:
                    return next((line for line in outcome.stderr.splitlines() if "error" in line), outcome.stderr)[:1000] or "a silent failure"


def prints(expected):
    """The judge of a program that should print these lines."""

    def judge(ran):
        if ran.returncode:
            return f"it stopped with status {ran.returncode}: {ran.stderr[:500]}"
        lines = itertools.zip_longest(ran.stdout.splitlines(), expected)
        return next((f"line {n} is `{got}`, not `{wanted}`" for n, (got, wanted) in enumerate(lines, 1) if got != wanted), None)

    return judge
