"""Writes a site twice: as a match, and as the chain of casts that it replaces. Both note what happens in a `trace`."""

from model import ANYTHING, AUTO, NULL
from write_classes import subject_class

FORMS = {"reference": "{cls}&", "raw": "{cls}*", "unique": "borrowed<{cls}> const&", "shared": "std::shared_ptr<{cls}> const&",
         "ref": "lineage::ref<all_{root}, {cls}>"}


def form_of(subject):
    return FORMS[subject.form].format(cls=subject_class(subject.family) + " const" * subject.is_const, root=subject.family.root)


def signature(site, name):
    return f"int {name}(trace& log, {', '.join(f'{form_of(s)} s{n}' for n, s in enumerate(site.subjects))})"


def parameter(subject, asked, name, as_pointer):
    """Its declaration, and what it shows to the trace."""
    if asked in (ANYTHING, NULL):
        return "lineage::anything" if asked == ANYTHING else "std::nullptr_t", "part{}"
    if asked == AUTO:
        return f"auto&& {name}", f"part_at(&{'*' * (subject.is_pointer and not subject.is_variant)}{name})"
    cls = asked + " const" * subject.is_const
    return (f"{cls}* {name}", f"part_at({name})") if as_pointer else (f"{cls}& {name}", f"part_at(&{name})")


def arm_text(site, number, arm):
    row = arm.rows[0]
    as_pointer = [s.form == "raw" and AUTO not in row and (arm.is_each or number % 2 == 0) for s in site.subjects]
    if arm.is_each:
        declared, shown = ("auto* x", "part_at(x)") if as_pointer[0] else ("auto& x", "part_at(&x)")
    else:
        each = [parameter(s, row[n], f"x{n}", as_pointer[n]) for n, s in enumerate(site.subjects)]
        declared, shown = (", ".join(column) for column in zip(*each))
    text = f"[&]({declared}) {{ return log.run({number}, {{{shown}}}); }}"
    each_of = f"lineage::on_each<{', '.join(row[0] for row in arm.rows)}>({{}})".format if arm.is_each else str
    guards_go_inside = number % 2 == 0
    text = text if guards_go_inside else each_of(text)
    for guard in reversed(range(arm.guards)):
        text = f"lineage::when([&]({declared}) {{ return log.ask({number}, {guard}, {{{shown}}}); }},\n        {text})"
    return each_of(text) if guards_go_inside else text


def write_match(site, name):
    subjects = ", ".join(f"s{n}" for n in range(len(site.subjects)))
    arms = ",\n      ".join(arm_text(site, number, arm) for number, arm in enumerate(site.arms, 1))
    call = f"try_match({subjects})(\n      {arms}).value_or(0)" if site.may_fail else f"match({subjects})(\n      {arms})"
    return f"{signature(site, name)} {{\n  return lineage::{call};\n}}\n"


def test_text(subject, asked, name):
    """The condition, and what the arm then gets."""
    if asked in (ANYTHING, NULL):
        return "true" if asked == ANYTHING else f"!{name}", "part{}"
    pointee = "*" * subject.is_pointer + name
    if asked == AUTO:
        found = f"alternative_of({pointee})" if subject.is_variant else f"part_at(&{pointee})"
    else:
        found = f"part_at(dynamic_cast<{asked} const*>(&{pointee}))" if subject.family.source == "rtti" else f"part_at(cast<{asked}>({pointee}))"
    return f"{f'{name} && ' * subject.is_pointer}{found}.address", found


def write_chain(site, name):
    """`log.meet` notes that the classes fit a row, before its guards are asked."""
    lines = []
    for number, arm in enumerate(site.arms, 1):
        for row in arm.rows:
            tests, found = zip(*(test_text(s, row[n], f"s{n}") for n, s in enumerate(site.subjects)))
            shown = ", ".join(found)
            conditions = [*tests, f"log.meet({len(lines) + 1})", *(f"log.ask({number}, {guard}, {{{shown}}})" for guard in range(arm.guards))]
            lines.append(f"  if ({' && '.join(conditions)})\n    return log.run({number}, {{{shown}}});\n")
    return f"{signature(site, name)} {{\n{''.join(lines)}  return {0 if site.may_fail else 'raised'};\n}}\n"


def objects_for(site):
    return ", ".join(f"objects_of_{subject.family.root}()" for subject in site.subjects)
