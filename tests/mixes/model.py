"""What the manual says that a call does. It knows nothing of C++.

A class is a number, and class 0 is the root. A call gives a trace: a word for each method that runs, and the result.
"""

import dataclasses
import functools
import itertools

ANYTHING = "anything"
NULL = "null"


def c3(supers):
    """The precedence list of each class, or None if there is none. A class comes after its superclasses."""
    lists = {}
    for cls, direct in enumerate(supers):
        merged, rest = [cls], [list(lists[s]) for s in direct] + [list(direct)]
        while rest := [each for each in rest if each]:
            free = [each[0] for each in rest if not any(each[0] in other[1:] for other in rest)]
            if not free:
                return None
            merged.append(free[0])
            rest = [[c for c in each if c != free[0]] for each in rest]
        lists[cls] = merged
    return lists


@dataclasses.dataclass
class Hierarchy:
    supers: list
    concrete: list
    source: str  # of tags: "tagged", "rtti" or "kinds"

    @functools.cached_property
    def lists(self):
        return c3(self.supers)

    def precedence(self, cls):
        return ([NULL] if cls == NULL else self.lists[cls]) + [ANYTHING]


@dataclasses.dataclass(eq=False)
class Method:
    number: int
    specializers: tuple
    qualifier: str = "primary"
    priority: int = None  # if it states one
    goes_on: str = ""  # "next", "next with other arguments", "call_as", or nothing
    call_as: tuple = ()
    symmetric: bool = False  # with a flip that negates, if there is a result
    mirrored: bool = False  # a mirror does the negating
    style: str = "plain"  # or "on", "on template" or "on_same"
    whole: bool = False  # it takes its first argument whole
    replaces: bool = False  # and points it elsewhere
    tail: bool = False  # it ignores the last parameter with auto&&...
    has_state: bool = False
    recursive: bool = False
    borrows: bool = False  # it takes an rvalue as a const reference
    shape: str = "lambda"  # or "mutable", "function", or a kind of class
    name: str = ""  # of its class or function, if it is no lambda


@dataclasses.dataclass
class Change:
    """The first methods, or those of one with, add or extend."""

    methods: list
    is_layer: bool = False


@dataclasses.dataclass
class Generic:
    forms: tuple  # of the dispatched arguments
    extra: str  # the type of one more parameter, or nothing
    changes: list
    is_open: bool = False
    each: bool = False
    most_specific_last: bool = False
    right_to_left: bool = False
    grouped: bool = False
    path: str = ""  # "short" for one that is made to suit the short path, and "full" for its twin


@dataclasses.dataclass(eq=False)
class Order:
    """A method in its declared order, or swapped."""

    method: Method
    swapped: bool
    generation: int
    overridden: bool = False
    priority: int = 0

    @property
    def specializers(self):
        return self.method.specializers[::-1] if self.swapped else self.method.specializers

    @property
    def place(self):
        """Two that have the same are duplicates, or the newer goes over the older."""
        return self.method.qualifier, self.method.style == "on_same", self.specializers


def orders_of(method, generation=0):
    is_lopsided = method.symmetric and method.specializers[0] != method.specializers[1]
    return [Order(method, swapped, generation) for swapped in ([False, True] if is_lopsided else [False])]


def beneath(layer, orders):
    """Those that a method of an extend goes over."""
    return [old for old in orders if old.place == layer.place and old.generation < layer.generation]


def present(changes):
    """The orders that no later with or add has replaced. A layer that states no priority takes the highest beneath it."""
    kept = []
    for generation, change in enumerate(changes):
        new = [order for method in change.methods for order in orders_of(method, generation)]
        for old in kept:
            old.overridden |= any(old.place == order.place for order in new)
        hit = [old for old in kept if not change.is_layer and any(old.place == order.place for order in new)]
        gone = [old.method for old in hit if not old.swapped]
        kept = [old for old in kept if old not in hit and old.method not in gone] + new
    for order in kept:
        if order.method.priority is not None:
            order.priority = order.method.priority
        else:
            order.priority = max((old.priority for old in beneath(order, kept)), default=0)
    return kept


def applicable(hierarchy, generic, orders, classes):
    """Most specific first, and a symmetric method only once."""
    lists = [hierarchy.precedence(cls) for cls in classes]

    def applies(order):
        return (all(s in each for s, each in zip(order.specializers, lists))
                and (order.method.style != "on_same" or classes[0] == classes[1]))

    def rank(order):
        places = [each.index(s) for s, each in zip(order.specializers, lists)]
        return (-order.priority, places[::-1] if generic.right_to_left else places,
                order.method.style != "on_same", -order.generation)

    ranked = sorted(filter(applies, orders), key=rank)
    return [order for i, order in enumerate(ranked) if all(other.method is not order.method for other in ranked[:i])]


def with_qualifier(orders, qualifier):
    return [order for order in orders if order.method.qualifier == qualifier]


def backwards(orders):
    """Reversed, except that methods of one list with the same specializers keep their order."""
    ties = itertools.groupby(orders, key=lambda order: (order.place, order.generation, order.priority))
    return [order for tie in reversed([list(tie) for _, tie in ties]) for order in tie]


class Raised(Exception):
    pass


class Call:
    def __init__(self, hierarchy, generic, changes, classes):
        self.hierarchy, self.generic, self.classes = hierarchy, generic, classes
        self.orders = present(changes)
        self.ranked = applicable(hierarchy, generic, self.orders, classes)
        self.primaries = with_qualifier(self.ranked, "primary")
        self.words, self.ran, self.is_replaced = [], set(), False

    def trace(self, extra=1):
        try:
            if not self.primaries:
                raise Raised("no_applicable_method")
            result = self.chain(with_qualifier(self.ranked, "around"), self.inside_arounds, extra)
            return " ".join(self.words + [f"={0 if self.generic.each else result}"])
        except Raised as error:
            return " ".join(self.words + [str(error)])

    def inside_arounds(self, extra):
        for order in with_qualifier(self.ranked, "before"):
            self.run(order, None, extra)
        if self.generic.each:
            result = 0
            for order in backwards(self.primaries) if self.generic.most_specific_last else self.primaries:
                self.run(order, None, extra)
        else:
            result = self.chain(self.primaries, None, extra)
        for order in backwards(with_qualifier(self.ranked, "after")):
            self.run(order, None, extra)
        return result

    def chain(self, orders, then, extra):
        if not orders:
            return then(extra)
        rest = (lambda given: self.chain(orders[1:], then, given)) if orders[1:] or then else None
        return self.run(orders[0], rest, extra)

    def run(self, order, rest, extra):
        method = order.method
        if self.is_replaced:
            raise Raised("no_next_method")
        self.ran.add(method)
        self.words.append(self.word(order, extra))
        self.is_replaced = method.replaces
        below = 0
        if method.goes_on == "call_as":
            found = applicable(self.hierarchy, self.generic, self.orders, method.call_as)
            below = self.chain([o for o in with_qualifier(found, "primary") if o.method.style != "on_same"], None, extra)
        elif method.goes_on and rest:
            below = rest(extra + (method.goes_on != "next"))
        sign = -1 if order.swapped else 1
        return sign * (method.number + 3 * sign * below)

    def word(self, order, extra):
        """The method's number, the class and specializer of each object that it sees, and its other argument."""
        method = order.method
        seen = zip(self.classes[::-1] if order.swapped else self.classes, method.specializers)
        marks = [f"{cls}/{0 if method.whole and k == 0 else s}" for k, (cls, s) in enumerate(seen) if s not in (ANYTHING, NULL)]
        return ":".join([f"m{method.number}", *marks, *([str(extra)] if self.generic.extra and not method.tail else [])])


def all_classes(hierarchy, generic, changes):
    """Null is a class wherever some method takes it."""
    methods = [method for change in changes for method in change.methods]
    return itertools.product(*(hierarchy.concrete + [NULL] * any(m.specializers[k] == NULL for m in methods)
                               for k in range(len(generic.forms))))


def calls_of(hierarchy, generic, changes):
    return [Call(hierarchy, generic, changes, classes) for classes in all_classes(hierarchy, generic, changes)]
