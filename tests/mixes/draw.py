"""Draws a random hierarchy and random generics that the manual allows."""

import dataclasses
import itertools

import model
from model import ANYTHING, NULL

FORMS = ["reference", "pointer", "pointer to replace", "unique_ptr", "shared_ptr", "ref", "variant", "tag"]
RVALUES = ["text to move", "owner to bind", "subclass", "owners"]


def superclasses(chance, counts, size):
    """Each class but the root gets one of the counts of direct superclasses. They may be inconsistent."""
    return [[]] + [chance.sample(range(c), min(c, chance.choice(counts))) for c in range(1, size)]


def hierarchy(chance):
    counts = [1, 1, 2] if chance.random() < 0.7 else [1]
    while True:
        supers = superclasses(chance, counts, chance.randint(4, 7))
        concrete = [c for c in range(1, len(supers)) if c == len(supers) - 1 or chance.random() < 0.85]
        if model.c3(supers):
            return model.Hierarchy(supers, concrete, chance.choice(["tagged", "rtti", "rtti", "kinds"]))


def method(chance, classes, generic, number, has_fallback):
    def sometimes(share):
        return chance.random() < share

    # A class that no object has would be left out of a variant, and make a method that never runs.
    used = sorted({a for c in classes.concrete for a in classes.precedence(c)[:-1]})
    out = model.Method(number, tuple(
        ANYTHING if sometimes(0.1) else NULL if form == "pointer" and sometimes(0.1) else chance.choice(used) for form in generic.forms))
    is_pair = len(generic.forms) == 2
    out.qualifier = chance.choice(["primary"] * 4 + ["before", "after", "around"])
    out.priority = chance.choice([None] * 5 + [1, 1, 0, -1])
    if generic.extra == "owners" and not sometimes(0.1):  # Others would mostly keep every method from binding it.
        out.qualifier = chance.choice(["primary", "primary", "before"])
    out.has_state, out.recursive, out.tail = sometimes(0.2), sometimes(0.1), bool(generic.extra) and sometimes(0.2)
    out.style = chance.choice(["plain"] * 3 + ["on"] + ["on template"] * (not generic.is_open))
    if "tag" in generic.forms and out.style == "plain":
        out.style = "on"

    if is_pair and not generic.is_open and isinstance(out.specializers[0], int) and sometimes(0.1):
        out.style, out.specializers = "on_same", out.specializers[:1] * 2
    elif is_pair and generic.forms[0] == generic.forms[1] and NULL not in out.specializers:
        out.symmetric = sometimes(0.3)
        has_result = not generic.each and out.qualifier in ("primary", "around")
        out.mirrored = out.symmetric and has_result and generic.extra in ("", "int", "text to move", "subclass") and sometimes(0.7)

    if out.style != "plain" and isinstance(out.specializers[0], int) and generic.forms[0] in ("pointer to replace", "unique_ptr", "shared_ptr"):
        out.whole = sometimes(0.5)
        out.replaces = out.whole and generic.forms[0] == "pointer to replace" and sometimes(0.4)

    if out.qualifier == "around" or (out.qualifier == "primary" and not generic.each):
        out.goes_on = chance.choice(["", "next", "next"] + ["next with other arguments"] * (generic.extra == "int" and not out.tail))
    may_redirect = (has_fallback and out.qualifier == "primary" and not (generic.each or generic.is_open or out.symmetric)
                    and all(isinstance(s, int) for s in out.specializers))
    if may_redirect and sometimes(0.3):
        above = tuple(chance.choice(classes.precedence(s)[:-1]) for s in out.specializers)
        if above != out.specializers:
            out.goes_on, out.call_as = "call_as", above
    return out


def plain_method(chance, classes, generic, number, has_fallback):
    """It takes no `next` or `self`, and has `on` only for tags. A generic of such methods gets other code."""
    wants_mirror = len(generic.forms) == 2 and chance.random() < 0.4
    for attempt in itertools.count():
        out = method(chance, classes, generic, number, has_fallback)
        if not (out.goes_on or out.recursive) and (out.style == "plain" or "tag" in generic.forms):
            if out.mirrored or not wants_mirror or attempt > 200:
                out.has_state = chance.random() < 0.4
                return out


def generic(chance, classes):
    first = chance.choice(FORMS)
    forms = chance.choice([(first,), (first, first), (first, chance.choice(FORMS))])
    out = model.Generic(forms, chance.choice(["", "", "int", "int", "int", "text", "owner", *RVALUES]), [], is_open=chance.random() < 0.35,
                        each=chance.random() < 0.25, right_to_left=chance.random() < 0.3)
    out.is_open &= out.extra != "owners"  # An open generic compiles a copy for each method.
    out.most_specific_last = out.each and chance.random() < 0.5
    out.grouped = not out.is_open and not out.extra and "pointer to replace" not in forms and chance.random() < 0.5
    numbers = itertools.count(1)
    draw_method = plain_method if chance.random() < (0.7 if out.extra == "owners" else 0.25) else method
    has_fallback = chance.random() < 0.8
    for generation in range(chance.randint(1, 4)):
        methods = []
        if generation == 0 and has_fallback:
            methods.append(model.Method(next(numbers), (0,) * len(forms), style="on" if "tag" in forms else "plain"))
        older = [m for change in out.changes for m in change.methods]
        for _ in range(chance.randint(1, 4)):
            new = draw_method(chance, classes, out, next(numbers), has_fallback)
            # Layers, replacements, and twins in one list would be rare by chance alone.
            originals = [m for m in older + methods * out.each if m.style != "on_same"]
            if originals and chance.random() < 0.6:
                wanted = chance.choice(originals)
                for _ in range(200):
                    if (new.specializers, new.qualifier) == (wanted.specializers, wanted.qualifier):
                        break
                    new = draw_method(chance, classes, out, new.number, has_fallback)
            taken = [order.place for m in methods for order in model.orders_of(m)]
            if out.each and not new.symmetric or not any(order.place in taken for order in model.orders_of(new)):
                methods.append(new)
        backwards = [m for m in methods if not m.symmetric and (m.qualifier == "after" or (m.qualifier == "primary" and out.most_specific_last))]
        if out.each and backwards and chance.random() < 0.7:  # Such twins keep their order, unless their priorities differ.
            methods.append(dataclasses.replace(chance.choice(backwards), number=next(numbers), priority=chance.choice([None, 1, -1])))
        out.changes.append(model.Change(methods, is_layer=generation != 0 and chance.random() < 0.65))
    if out.extra == "owners":
        lend_owners(out)
    return out


def lend_owners(generic):
    """A copy of `owners` would not compile, so only a method that surely needs it last takes it as an rvalue."""
    methods = [method for change in generic.changes for method in change.methods]
    is_shared = generic.each or any(m.qualifier in ("after", "around") or m.goes_on for m in methods)
    for each in methods:
        each.borrows, each.tail = is_shared or each.qualifier == "before", False


def give_shapes(chance, generic, prefix):
    """Makes some methods callables of other kinds than a plain lambda. None may change what the calls do."""
    for each in (method for change in generic.changes for method in change.methods):
        if each.name or each.shape != "lambda" or chance.random() < 0.6:
            continue
        is_template = each.goes_on or each.recursive or each.tail or each.style in ("on template", "on_same")
        shapes = ["class", "const&"] + ["final"] * (not is_template) + ["function"] * (not is_template and not each.has_state)
        each.shape = chance.choice(shapes + ["mutable", "not const", "&"] * (not is_template))
        each.name = f"{prefix}_{each.number}" * (each.shape != "mutable")


def small_generics(chance, classes):
    """One list of plain methods on one argument, which takes the short path, and its twin on the full path."""
    form = chance.choice([form for form in FORMS if form != "tag"])
    used = sorted({a for c in classes.concrete for a in classes.precedence(c)[:-1]})
    chosen = chance.sample(used + [ANYTHING] * (chance.random() < 0.3), chance.randint(1, len(used)))
    methods = [model.Method(number, (specializer,)) for number, specializer in enumerate(chosen, 1)]
    for each in methods:
        each.has_state = chance.random() < 0.3
    short = model.Generic((form,), chance.choice(["", "int", "text", "owner", *RVALUES]), [model.Change(methods)], path="short")
    return [short, dataclasses.replace(short, path="full")]


def dense_generic(chance, classes):
    """Many plain methods on two arguments and no fallback, so that few classes share a row of the table."""
    used = sorted({a for c in classes.concrete for a in classes.precedence(c)[:-1]})
    pairs = list(itertools.product(used, used))[1:]
    chosen = chance.sample(pairs, min(len(pairs), chance.randint(4, 12)))
    methods = [model.Method(number, pair) for number, pair in enumerate(chosen, 1)]
    return model.Generic(("reference", "reference"), "", [model.Change(methods)], right_to_left=chance.random() < 0.3)


def sibling(chance, original, prefix):
    """A generic with the signature, options and first method of another. What the two share gets a name."""
    dropped_share = chance.choice([0, 0.3])  # With none dropped, the two have the same table too.
    changes = []
    for change in original.changes:
        methods = []
        for old in change.methods:
            if old is original.changes[0].methods[0] or chance.random() < 0.3:
                old.name = old.name or f"{prefix}_{old.number}"
                methods.append(old)
            elif not methods or chance.random() >= dropped_share:
                methods.append(dataclasses.replace(old, number=old.number + 30, name=""))
        changes.append(model.Change(methods, change.is_layer))
    return dataclasses.replace(original, changes=changes)


def generics(chance, classes, count):
    out = []
    for n in range(count):
        is_sibling = n % 2 == 1 and chance.random() < 0.5
        out.append(sibling(chance, out[-1], f"method{n}") if is_sibling else generic(chance, classes))
    out += small_generics(chance, classes)
    for n, each in enumerate(out):
        give_shapes(chance, each, f"callable{n}")
    return out
