"""What the manual says is wrong with a generic or a hierarchy. Like model.py, it knows nothing of C++."""

import dataclasses
import itertools

import model
from model import ANYTHING


def stages(generic):
    """Each of these is a generic that the compiler checks."""
    return [dataclasses.replace(generic, changes=generic.changes[:count + 1]) for count in range(len(generic.changes))]


def gaps(hierarchy, generic):
    return [call.classes for call in model.calls_of(hierarchy, generic, generic.changes) if not call.primaries]


def refines(hierarchy, first, other):
    """Whether one order is at least as specific as another in every argument."""
    return all(theirs == ANYTHING or (own != ANYTHING and theirs in hierarchy.precedence(own))
               for own, theirs in zip(first.specializers, other.specializers))


def applicable_orders(call, method):
    """Both orders of a symmetric method may apply, though only one runs."""
    return [order for order in call.orders
            if order.method is method and model.applicable(call.hierarchy, call.generic, [order], call.classes)]


def rivals(call):
    """The primary methods that make a call ambiguous under `strict`."""
    if call.generic.each or not call.primaries:
        return []
    first = call.primaries[0]
    return [other for other in call.primaries[1:] if other.priority == first.priority and not any(
        refines(call.hierarchy, *pair)
        for pair in itertools.product(applicable_orders(call, first.method), applicable_orders(call, other.method)))]


def is_ambiguous(hierarchy, generic):
    return any(rivals(call) for call in model.calls_of(hierarchy, generic, generic.changes))


def hider(call):
    """The method that ends the chain of a call by not taking `next`, if there is one."""
    chain = model.with_qualifier(call.ranked, "around") + ([] if call.generic.each else call.primaries)
    return next((order for order in chain if not order.method.goes_on.startswith("next")), None) if call.primaries else None


class Usage:
    """The methods that never run and that no newer one covers, and those among them that deserve the warning.

    Each comes as two sets: the methods that the compiler may name, and those for which it must not stay silent. They
    differ because it cannot see into a method, and so takes any `next` for a possible `call_as`.
    """

    def __init__(self, hierarchy, generic):
        calls = model.calls_of(hierarchy, generic, generic.changes)
        for call in calls:
            call.trace()
        ran = {method for call in calls for method in call.ran}
        orders = model.present(generic.changes)
        self.unreached = {order.method for order in orders if order.method not in ran and not order.overridden}
        callers = [order for order in orders if order.method in ran and order.method.goes_on]
        excused = {order.method for order in orders if order.overridden
                   or (order.method.qualifier == "primary" and any(refines(hierarchy, caller, order) for caller in callers))}
        self.surely_unreached = self.unreached - excused

        outranked = {order.method for order in orders if any(old.priority > order.priority for old in model.beneath(order, orders))}
        applied = {order.method for call in calls for order in call.ranked}
        wronged = self.unreached - applied
        for call in calls:
            if by := hider(call):
                for order in call.ranked:
                    is_default = any(refines(hierarchy, by, own) for own in model.orders_of(order.method))
                    if not is_default or (by in model.beneath(order, call.orders) and by.priority > order.priority):
                        wronged.add(order.method)
        self.dead = self.unreached & (wronged | outranked)
        self.surely_dead = self.surely_unreached & wronged


def surely_strict(hierarchy, generic):
    """Whether `strict` has nothing to refuse. It says no to a few that would pass."""
    return not any(is_ambiguous(hierarchy, stage) or Usage(hierarchy, stage).unreached for stage in stages(generic))


def ancestry(supers, cls):
    return {cls}.union(*(ancestry(supers, s) for s in supers[cls]))


def precedence_of(supers, cls):
    """The list of one class, whatever is wrong with those that are not its ancestors; or None."""
    lists = model.c3([direct if c in ancestry(supers, cls) else [] for c, direct in enumerate(supers)])
    return lists and lists[cls]


def in_order(classes, before, after):
    return before in classes and after in classes[classes.index(before) + 1:]


def imposes(supers, cls, before, after):
    """Whether the declaration of a class puts one class before another, or else its list is the most general that does."""
    return in_order([cls, *supers[cls]], before, after) or (
        in_order(precedence_of(supers, cls) or [], before, after)
        and not any(in_order(precedence_of(supers, s), before, after) for s in supers[cls]))
