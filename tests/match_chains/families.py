"""Draws a family of classes for each source, and says which bases a class can be cast to."""

import collections
import dataclasses

Base = collections.namedtuple("Base", "name is_virtual is_public")
SOURCES = {"rtti": "r", "kinds": "k", "tagged": "t", "casts": "c", "variant": "v"}  # with the letter of its classes
MIXINS = 2


@dataclasses.dataclass
class Family:
    source: str
    bases: dict  # The root comes first, and each class follows its bases.
    is_tame: bool  # No base is repeated or private, so a hierarchy can list every class.
    alternatives: list = dataclasses.field(default_factory=list)

    @property
    def root(self):
        return next(iter(self.bases))

    @property
    def is_open(self):
        return self.source in ("rtti", "casts")

    @property
    def rooted(self):
        return [name for name in self.bases if self.root in self.ancestors(name)]

    def parts(self, name, path=None, is_public=True):
        """Each way to a subobject: the path that identifies it, and whether the way is public."""
        path = path or (None, name)
        yield path, is_public
        for base in self.bases[name]:
            yield from self.parts(base.name, (base.name,) if base.is_virtual else (*path, base.name), is_public and base.is_public)

    def ancestors(self, name):
        return {path[-1] for path, _ in self.parts(name)}

    def converts(self, name, to):
        ways = [(path, is_public) for path, is_public in self.parts(name) if path[-1] == to]
        return len({path for path, _ in ways}) == 1 and any(is_public for _, is_public in ways)

    def is_plain(self, name):
        return all(self.converts(name, ancestor) for ancestor in self.ancestors(name))


def has_precedence_lists(family):
    """Python orders its own classes by C3 too."""
    made = {}
    try:
        for name, bases in family.bases.items():
            made[name] = type(name, tuple(made[base.name] for base in bases), {})
    except TypeError:
        return False
    return True


def sees_virtual_bases(family, name):
    """Clang lets no class destroy a virtual base that one of its direct bases keeps private."""
    ways = [way for base in family.bases[name] for way in family.parts(base.name, (base.name,) if base.is_virtual else None)]
    return all(is_public for path, is_public in ways if len(path) == 1)


def suits_source(family, name):
    if family.source in ("rtti", "variant") and not family.is_tame:
        return True
    has_virtual_root = any(path[-1] == family.root and path[0] is not None for path, _ in family.parts(name))
    if not family.converts(name, family.root) or (family.source == "kinds" and has_virtual_root):
        return False
    is_redundant = any(a is not b and a.name in family.ancestors(b.name) for a in family.bases[name] for b in family.bases[name])
    return not family.is_tame or (family.is_plain(name) and not is_redundant and has_precedence_lists(family))


def draw_family(chance, source):
    letter = SOURCES[source]
    family = Family(source, {f"{letter}{n}": [] for n in range(1 + MIXINS)}, source == "tagged" or chance.random() < 0.25)
    size, virtual_share = chance.randint(6, 9), chance.choice([0.1, 0.5, 0.8])
    while len(family.bases) < size:
        name = f"{letter}{len(family.bases)}"
        chosen = [chance.choice(family.rooted), *chance.sample(list(family.bases), chance.randint(0, 2))]
        chance.shuffle(chosen)
        family.bases[name] = [Base(base, chance.random() < virtual_share, family.is_tame or chance.random() < 0.85)
                              for base in dict.fromkeys(chosen)]
        if not (sees_virtual_bases(family, name) and suits_source(family, name)):
            del family.bases[name]
    if source == "variant":
        family.alternatives = chance.choices(list(family.bases), k=chance.randint(2, 5))
    return family


def draw_layered_family(chance, letter):
    """Each class adds new mixins to one earlier class. So most casts succeed, and the root lies at many offsets."""
    family = Family("rtti", {f"{letter}{n}": [] for n in range(6)}, False)
    mixins = list(family.bases)[1:]
    for n in range(6, 12):
        parent = chance.choice(family.rooted)
        fresh = [name for name in mixins if name not in family.ancestors(parent)]
        bases = [Base(parent, chance.random() < 0.2, True),
                 *(Base(name, chance.random() < 0.5, True) for name in chance.sample(fresh, min(len(fresh), chance.randint(1, 3))))]
        chance.shuffle(bases)
        family.bases[f"{letter}{n}"] = bases
    return family
