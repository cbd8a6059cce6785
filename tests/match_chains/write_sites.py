"""Writes a site twice: as a match, and as the chain of casts that it replaces. Both note what happens in a `trace`."""

from model import ANYTHING, AUTO, NULL, Selection, is_template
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
    if asked == AUTO or isinstance(asked, Selection):
        return f"auto&& {name}", f"part_at(&{'*' * (subject.is_pointer and not subject.is_variant)}{name})"
    cls = asked + " const" * subject.is_const
    return (f"{cls}* {name}", f"part_at({name})") if as_pointer else (f"{cls}& {name}", f"part_at(&{name})")


def callable_text(form, parameters, body):
    """In `body`, SHOWN stands for what the parameters show to the trace."""
    declared, shown = (", ".join(column) for column in zip(*parameters))
    specifiers = f"MUTABLE({'int' if body.startswith('log.run(') else 'bool'}) " * (form == "mutable")
    text = f"[&]({declared}) {specifiers}{{ return {body.replace('SHOWN', '{' + shown + '}')}; }}"
    return text if form in ("lambda", "mutable") else f"in_form_of<{form}>({text})"


def selection_text(subject, selection, form, others, body):
    if selection.style in ("one_of", "none_of"):
        return callable_text(form, [(f"{selection.style}<{', '.join(selection.names)}> auto&& x0", "part_at(&x0)"), *others], body)
    firsts = [parameter(subject, asked, "x0", False) for asked in [*selection.names, *[selection.rest] * bool(selection.rest)]]
    overloads = (callable_text(form, [first, *others], body) for first in [("int", "part_at(&log)"), *firsts])
    return f"{selection.style}{{{', '.join(overloads)}}}"


def question(site, number, arm, guard, shown):
    asked = f"log.ask({number}, {guard}, {shown})"
    if arm.changes is None:
        return asked
    subject = site.subjects[arm.changes]
    if subject.is_variant and not subject.is_const:
        return f"log.rotate({asked}, {'&' * (not subject.is_pointer)}s{arm.changes})"
    return f"log.reset({asked}, s{arm.changes})"


def arm_text(site, number, arm):
    row = arm.rows[0]
    as_pointer = [s.form == "raw" and not is_template(row) and (arm.is_each or number % 2 == 0) for s in site.subjects]
    if arm.is_each:
        parameters = [("auto* x", "part_at(x)") if as_pointer[0] else ("auto& x", "part_at(&x)")]
    else:
        parameters = [parameter(s, row[n], f"x{n}", as_pointer[n]) for n, s in enumerate(site.subjects)]
    body = f"log.run({number}, SHOWN)"
    if isinstance(row[0], Selection):
        text = selection_text(site.subjects[0], row[0], arm.form, parameters[1:], body)
    else:
        text = callable_text(arm.form, parameters, body)
    each_of = f"lineage::on_each<{', '.join(row[0] for row in arm.rows)}>({{}})".format if arm.is_each else str
    guards_go_inside = number % 2 == 0
    text = text if guards_go_inside else each_of(text)
    for guard in reversed(range(arm.guards)):
        text = f"lineage::when({callable_text(arm.form, parameters, question(site, number, arm, guard, 'SHOWN'))},\n        {text})"
    return each_of(text) if guards_go_inside else text


def write_match(site, name):
    subjects = ", ".join(f"s{n}" for n in range(len(site.subjects)))
    arms = ",\n      ".join(arm_text(site, number, arm) for number, arm in enumerate(site.arms, 1))
    call = f"try_match({subjects})(\n      {arms}).value_or(0)" if site.may_fail else f"match({subjects})(\n      {arms})"
    return f"{signature(site, name)} {{\n  return lineage::{call};\n}}\n"


def test_text(subject, asked, name):
    """The condition, and what a guard then gets."""
    if asked in (ANYTHING, NULL):
        return "true" if asked == ANYTHING else f"!{name}", "part{}"
    pointee = "*" * subject.is_pointer + name
    if asked == AUTO or isinstance(asked, Selection):
        found = f"alternative_of({pointee})" if subject.is_variant else f"part_at(&{pointee})"
    else:
        found = f"part_at(dynamic_cast<{asked} const*>(&{pointee}))" if subject.family.source == "rtti" else f"part_at(cast<{asked}>({pointee}))"
    test = f"holds_one_of<{', '.join(sorted(asked.taken))}>({pointee})" if isinstance(asked, Selection) else f"{found}.address"
    return f"{f'{name} && ' * subject.is_pointer}{test}", found


def given_by_overloads(subject, selection, found):
    """What the chosen overload gets."""
    text = found if selection.rest == AUTO else "part{}"
    for name in selection.names:
        test, part = test_text(subject, name, "s0")
        if selection.rest == AUTO:  # `auto&&` is the better match for anything but the very class.
            test = f"holds_one_of<{name}>({'*' * subject.is_pointer}s0)"
        text = f"({test} ? {part} : {text})"
    return text


def row_text(site, number, arm, row, place, earlier):
    """`log.meet` notes that the classes fit a row, before its guards are asked. `earlier` are the tests of unguarded rows."""
    tests, found = map(list, zip(*(test_text(s, row[n], f"s{n}") for n, s in enumerate(site.subjects))))
    conditions = [*tests, f"log.meet({place})"]
    for guard in range(arm.guards):
        conditions.append(question(site, number, arm, guard, f"{{{', '.join(found)}}}"))
        if arm.changes is not None and site.subjects[arm.changes].is_variant:
            conditions.append(f"log.refuse_unless({'!log.has_just_changed' if is_template(row) else tests[arm.changes]})")
    if isinstance(row[0], Selection) and row[0].style in ("overloaded", "sealed"):
        found[0] = given_by_overloads(site.subjects[0], row[0], found[0])
    text = f"  if ({' || '.join(earlier)}) log.allow_refusal();\n" if earlier and is_template(row) else ""
    earlier += [f"({' && '.join(tests)})"] * (not arm.guards)
    return f"{text}  if ({' && '.join(conditions)})\n    return log.run({number}, {{{', '.join(found)}}});\n"


def write_chain(site, name):
    earlier = []
    lines = [row_text(site, site.arm_of(place), arm, row, place, earlier) for place, (row, arm) in enumerate(site.rows, 1)]
    return f"{signature(site, name)} {{\n{''.join(lines)}  return {0 if site.may_fail else 'raised'};\n}}\n"


def objects_for(site):
    return ", ".join(f"objects_of_{subject.family.root}()" for subject in site.subjects)
