"""Each judge takes the outcome of a command, and returns what is wrong with it, or None."""

import itertools
import re

MOST_LISTED_GAPS = 10


def errors_in(outcome):
    return re.findall(r"^\S.*?: (?:fatal )?error: .*", outcome.stderr, re.MULTILINE)


def succeeds(outcome):
    return (errors_in(outcome) or [f"status {outcome.returncode}: {outcome.stderr.strip()}"])[0][:600] if outcome.returncode else None


def culprit(outcome, mistake):
    """The template arguments of the only error, if it is this mistake."""
    found = re.search(rf"mistake::{mistake}<(?!\.\.\.)(.*)", outcome.stderr)
    if not found or len(errors_in(outcome)) != 1:
        return None
    depths = itertools.accumulate((letter == "<") - (letter == ">") for letter in found[1])
    return found[1][:list(depths).index(-1)]


def refuses_arm(mistake, number):
    def judge(outcome):
        named = culprit(outcome, mistake)
        if named is None or not re.match(rf"[\w:]*arm<{number}\b", named):
            return f"arm {number} should get {mistake}, not {named or succeeds(outcome) or 'pass'}"
        return None

    return judge


def refuses_gaps(gaps):
    def judge(outcome):
        named = culprit(outcome, "no_arm_for") or ""
        listed = list(zip(*[iter(re.findall(r"\b[a-z]\d+\b", named))] * len(gaps[0])))
        is_right = (len(listed) == min(len(gaps), MOST_LISTED_GAPS) and all(listed.count(gap) <= gaps.count(gap) for gap in listed)
                    and ("and_more" in named) == (len(gaps) > MOST_LISTED_GAPS))
        return None if is_right else f"the gaps are {gaps}, not {named or succeeds(outcome) or 'none'}"

    return judge
