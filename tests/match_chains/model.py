"""Says which matches the manual refuses, by trying every combination of objects on every arm."""

import dataclasses
import itertools

# What an arm asks of a subject, and what a subject holds, if not a class.
ANYTHING, AUTO, NULL, UNKNOWN = "anything", "auto", "null", "unknown"


@dataclasses.dataclass(frozen=True)
class Selection:
    """What a constraint or a set of overloads asks of a variant."""
    style: str  # one_of, none_of, overloaded or sealed
    names: tuple  # The classes in the constraint, or one for each overload.
    rest: str  # The parameter of a last overload, ANYTHING or AUTO, or None.
    taken: frozenset  # The alternatives that it takes, by the manual.


def is_template(row):
    return any(asked == AUTO or isinstance(asked, Selection) for asked in row)


@dataclasses.dataclass
class Subject:
    family: object
    form: str  # reference, raw, unique, shared or ref
    is_const: bool

    @property
    def is_pointer(self):
        return self.form != "reference"

    @property
    def is_variant(self):
        return self.family.source == "variant"

    @property
    def required(self):
        """The classes that `match` needs an arm for."""
        return [self.family.root] if self.family.is_open else self.family.alternatives or self.family.rooted

    @property
    def may_be_unknown(self):
        return not self.family.is_open and (self.family.source, self.form) != ("tagged", "ref")

    def cases(self, asked):
        """Where classes are open, the object likeliest to reach an arm has the arm's class, the root, and nothing more."""
        classes = [asked] if self.family.is_open and asked in self.family.bases else self.required
        return [*classes, *[UNKNOWN] * self.may_be_unknown, *[NULL] * self.is_pointer]

    def accepts(self, asked, case):
        if isinstance(asked, Selection):
            return case in asked.taken
        if asked == ANYTHING or NULL in (asked, case):
            return asked in (ANYTHING, case)
        if asked == AUTO or (asked == self.family.root and not self.is_variant):
            return not (self.is_variant and case == UNKNOWN)
        return case != UNKNOWN and self.family.converts(case, asked)


@dataclasses.dataclass
class Arm:
    rows: list  # What it asks of each subject. An on_each has a row for each of its classes.
    guards: int
    is_each: bool = False
    form: str = "lambda"  # How the arm and its guards are written.
    changes: int = None  # The subject that its guards change, if any.


@dataclasses.dataclass
class Site:
    subjects: list
    arms: list
    may_fail: bool

    @property
    def rows(self):
        """Each with its arm."""
        return [(row, arm) for arm in self.arms for row in arm.rows]

    def arm_of(self, row):
        """The number that an error gives for a row. Both count from 1."""
        return [number for number, arm in enumerate(self.arms, 1) for _ in arm.rows][row - 1]

    def passes(self, cases, rows):
        return not any(not arm.guards and self.fits(row, cases) for row, arm in rows)

    def fits(self, row, cases):
        return all(subject.accepts(asked, case) for subject, asked, case in zip(self.subjects, row, cases))

    def dead_arm(self):
        """The mistake and the number of the first arm that cannot run, or None."""
        rows = self.rows
        for number, (row, arm) in enumerate(rows, 1):
            if number == len(rows) and not arm.guards and (is_template(row) or set(row) == {ANYTHING}):
                break
            every = itertools.product(*(subject.cases(asked) for subject, asked in zip(self.subjects, row)))
            fitting = [cases for cases in every if self.fits(row, cases)]
            if not any(self.passes(cases, rows[:number - 1]) for cases in fitting):
                return "arm_never_runs" if fitting else "arm_for_no_class", number
        return None

    def gaps(self):
        every = [] if self.may_fail else itertools.product(*(subject.required for subject in self.subjects))
        return [cases for cases in every if self.passes(cases, self.rows)]
