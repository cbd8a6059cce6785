"""Draws a program with one mistake, and holds the culprits that the compiler names against culprits.py."""

import itertools

import culprits
import diagnostics
import draw
import model
import names
import write
import write_classes
from trial import Trial

LISTED_GAPS = 10


def refused(title, source, compiler, templates, check, severity="error"):
    """`check` takes the name and the arguments of the culprit, and returns what is wrong with them, or None."""

    def judge(outcome):
        messages = diagnostics.messages(outcome.stderr)
        if len(messages) != 1 or not messages[0].startswith(severity) or "lineage: " not in messages[0]:
            return f"there is not one {severity} from Lineage, but {[message[:300] for message in messages]}"
        found = diagnostics.culprit(outcome.stderr, templates)
        if not found:
            return f"the output shows no {' or '.join(templates)}: {messages[0][:500]}"
        wrong = check(*found)
        return wrong and f"{wrong}: {found}"

    flags = ["-fsyntax-only", "-Wno-error=deprecated-declarations", "-fdiagnostics-color=never"]
    return Trial(title, {"main.cpp": source}, [[*compiler.command, *flags, "main.cpp"]], judge)


def first_faulty(chance, may_fail, must_fail, is_about_usage=False):
    """A hierarchy and a generic that must fail, while none of those that it is made from may."""
    arity = chance.choice([1, 2, 2, 2])
    draw_generic = draw.dense_generic if arity == 2 and not is_about_usage and chance.random() < 0.6 else draw.generic
    while True:
        classes = draw.hierarchy(chance)
        if is_about_usage:  # Whether a method on an abstract class can run depends on the source of tags.
            classes.concrete = list(range(len(classes.supers)))
        generic = draw_generic(chance, classes)
        if generic.is_open or len(generic.forms) != arity:
            continue
        methods = [method for change in generic.changes for method in change.methods]
        for method in methods:
            method.replaces = False  # Only the run shows which methods that would stop.
        stage = next((stage for stage in culprits.stages(generic) if may_fail(classes, stage)), None)
        if stage and must_fail(classes, stage):
            return classes, stage


def source_of(classes, generic, options):
    return ('#include "support.hpp"\n' + write_classes.classes_text(classes, names.plain(len(classes.supers)))
            + f"[[maybe_unused]] auto const g = {write.closed_text(generic, options)};\n")


def is_among(label, methods):
    return any(label == ("method_on", *order.specializers) for method in methods for order in model.orders_of(method))


def gap(chance, compiler):
    classes, generic = first_faulty(chance, culprits.gaps, culprits.gaps)
    real = culprits.gaps(classes, generic)

    def check(_name, *arguments):
        has_more = arguments[-1] == "and_more"
        listed = [call[1:] for call in arguments[:len(arguments) - has_more]] if isinstance(arguments[0], tuple) else [arguments]
        if not set(listed) <= set(real):
            return "a listed call is no gap"
        if len(set(listed)) != len(listed):
            return "a gap is repeated"
        if len(listed) != min(len(real), LISTED_GAPS) or has_more != (len(real) > LISTED_GAPS):
            return f"there are {len(real)} gaps"
        return None

    return refused("a gap", source_of(classes, generic, ["allow_dead_methods"]), compiler, ["no_method_for"], check)


def may_fail_strict(classes, generic):
    return culprits.is_ambiguous(classes, generic) or culprits.Usage(classes, generic).unreached


def ambiguity(chance, compiler):
    classes, generic = first_faulty(chance, may_fail_strict, culprits.is_ambiguous)

    def check(_name, arguments, first, second):
        if arguments[1:] not in model.all_classes(classes, generic, generic.changes):
            return "no call has these classes"
        call = model.Call(classes, generic, generic.changes, arguments[1:])
        if not is_among(first, [order.method for order in call.primaries[:1]]):
            return "the first method is not the one that would run"
        return None if is_among(second, [order.method for order in culprits.rivals(call)]) else "the methods are not ambiguous"

    return refused("an ambiguity", source_of(classes, generic, ["partial", "strict"]), compiler, ["ambiguous_methods"], check)


def unreached_method(chance, compiler):
    classes, generic = first_faulty(chance, may_fail_strict, lambda *drawn: culprits.Usage(*drawn).surely_unreached
                                    and not culprits.is_ambiguous(*drawn), is_about_usage=True)
    unreached = culprits.Usage(classes, generic).unreached
    return refused("a method that strict refuses", source_of(classes, generic, ["partial", "strict"]), compiler, ["method_never_runs"],
                   lambda _name, label: None if is_among(label, unreached) else "the method can run, or is covered")


def dead_method(chance, compiler):
    least_changes = chance.choice([1, 2])  # Most would otherwise fail before their first layer.
    classes, generic = first_faulty(chance, lambda *drawn: culprits.Usage(*drawn).dead, lambda classes, stage: len(stage.changes) >= least_changes
                                    and culprits.Usage(classes, stage).surely_dead, is_about_usage=True)
    dead = culprits.Usage(classes, generic).dead
    return refused("a dead method", source_of(classes, generic, ["partial"]), compiler, ["method_on"],
                   lambda *label: None if is_among(label, dead) else "the method is not dead", severity="warning")


def conflict(chance, compiler):
    allows_base_first = chance.random() < 0.25  # That mistake would crowd out the others.
    while True:
        supers = draw.superclasses(chance, [1, 1, 2, 2, 3], chance.randint(5, 9))
        has_base_first = any(base in culprits.ancestry(supers, later) for direct in supers for base, later in itertools.combinations(direct, 2))
        if not model.c3(supers) and (allows_base_first or not has_base_first):
            break

    def check(name, cls, *loop):
        if culprits.precedence_of(supers, cls) or not all(culprits.precedence_of(supers, s) for s in supers[cls]):
            return "the conflict does not arise in this class"
        if name == "base_before_subclass":
            base, subclass, *loop = loop
            if not culprits.in_order(supers[cls], base, subclass) or base not in culprits.ancestry(supers, subclass):
                return "that is no base before its subclass"
        if not loop or any(edge[2] != following[1] for edge, following in zip(loop, [*loop[1:], loop[0]])):
            return "the edges form no loop"
        for _, before, after, (_, by) in loop:
            if by not in culprits.ancestry(supers, cls) or not culprits.imposes(supers, by, before, after):
                return f"c{by} does not put c{before} before c{after}"
        return None

    source = ("#include <lineage/hierarchy.hpp>\n" + "".join(f"struct c{c};\n" for c in range(len(supers)))
              + write_classes.hierarchy_text(supers, range(len(supers))))
    return refused("a precedence conflict", source, compiler, ["base_before_subclass", "superclasses_out_of_order", "inconsistent_hierarchy"], check)


def mistake(chance, compiler):
    return chance.choice([gap, gap, ambiguity, dead_method, dead_method, unreached_method, conflict])(chance, compiler)
