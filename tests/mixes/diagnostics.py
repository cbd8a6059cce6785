"""Reads the culprits out of a compiler's output. The classes must be called `c0`, `c1` and so on."""

import re

from model import ANYTHING, NULL

SPECIAL_CLASSES = {"anything": ANYTHING, "nullptr_t": NULL, "lineage_nullptr": NULL}


def messages(output):
    """The errors and warnings, without their notes. Clang gives a member template's deprecation twice, which counts as once."""
    found = re.findall(r"^(\S.*?): ((?:fatal error|error|warning): .*)", output, re.MULTILINE)
    places = [place if "-Wdeprecated-declarations" in text else n for n, (place, text) in enumerate(found)]
    return list({place: text for place, (_, text) in zip(places, found)}.values())


def read_type(tokens):
    """A class becomes what it is in the model, and a specialization a tuple of its name and its arguments."""
    name = next(tokens).split("::")[-1]
    if not name.endswith("<"):
        return int(name[1:]) if re.fullmatch(r"c\d+", name) else SPECIAL_CLASSES.get(name, name)
    arguments = [read_type(tokens)]
    while next(tokens) == ",":
        arguments.append(read_type(tokens))
    return name[:-1], *arguments


def culprit(output, templates):
    """The first specialization of one of these templates from `lineage::mistake`, or None."""
    found = re.search(rf"mistake::(?:{'|'.join(templates)})<(?!\.\.\.).*", output)
    return found and read_type(iter(re.findall(r"[\w:]+<?|[,>]", found.group())))
