"""Draws the subjects and arms of a match."""

from model import ANYTHING, AUTO, NULL, Arm, Selection, Site, Subject, is_template

# What may be drawn besides lambdas on finished objects. `run` can narrow this.
extras = {"callables", "changes", "construction"}
PLAIN_FORMS = ["lambda", "mutable", "final_const", "final_mutable", "const_lvalue", "lvalue", "rvalue"]


def draw_subject(chance, family):
    has_ref = family.source != "variant" and family.is_tame
    return Subject(family, chance.choice(["reference"] * 3 + ["raw", "raw", "unique", "shared"] + ["ref"] * 2 * has_ref), chance.random() < 0.5)


def draw_selection(chance, family, may_be_final):
    style = chance.choice(["one_of", "none_of", "overloaded", "overloaded", *["sealed"] * 2 * may_be_final])
    alternatives, rest = family.alternatives, None
    if style in ("one_of", "none_of"):
        names = chance.sample(alternatives, chance.randint(1, 2))
        taken = [name for name in alternatives if (name in names) == (style == "one_of")]
    else:
        names = []  # No alternative has two of these, so no call is ambiguous.
        for name in chance.sample(list(family.bases), 4):
            if not any(name in family.ancestors(a) and not family.ancestors(a).isdisjoint(names) for a in alternatives):
                names.append(name)
        rest = chance.choice([None, None, ANYTHING, AUTO])
        taken = [a for a in alternatives if rest or any(family.converts(a, name) for name in names)]
    return Selection(style, tuple(names), rest, frozenset(taken)) if taken else AUTO


def draw_arm(chance, subjects):
    arm = draw_rows(chance, subjects)
    if "callables" in extras:
        if subjects[0].is_variant and chance.random() < 0.5:
            arm = Arm([[draw_selection(chance, subjects[0].family, len(subjects) == 1), *[AUTO] * (len(subjects) - 1)]], arm.guards)
        arm.form = chance.choice(PLAIN_FORMS[:2] if arm.is_each or is_template(arm.rows[0]) else PLAIN_FORMS)
    changeable = [n for n, s in enumerate(subjects) if (s.is_variant and not s.is_const) or s.form == "raw"]
    if "changes" in extras and changeable and chance.random() < 0.4:
        arm.guards, arm.changes = arm.guards or 1, chance.choice(changeable)
    return arm


def draw_rows(chance, subjects):
    guards, style = chance.choice([0, 0, 0, 0, 1, 1, 2]), chance.random()
    classes = [list(subject.family.bases) for subject in subjects]
    if style < 0.25 and len(subjects) == 1:
        return Arm([[name] for name in chance.sample(classes[0], chance.randint(1, 3))], guards, is_each=True)
    if style > 0.88:
        # Beside `auto`, only the alternative of a variant can be named.
        row = [chance.choice(s.family.alternatives) if s.is_variant and chance.random() < 0.4 else AUTO for s in subjects]
        row[chance.randrange(len(row))] = AUTO
        return Arm([row], guards)
    return Arm([[chance.choice(names + [ANYTHING] * len(subjects) + [NULL] * s.is_pointer) for s, names in zip(subjects, classes)]], guards)


def draw_sound_site(chance, families, first):
    """The first subject is of the family `first`."""
    others = chance.choices(families, k=chance.choice([0, 0, 1, 1, 2]))
    site = Site([draw_subject(chance, family) for family in [first, *others]], [], chance.random() < 0.35)
    wanted = chance.randint(1, 11)
    for _ in range(40):
        if len(site.arms) < wanted:
            site.arms.append(draw_arm(chance, site.subjects))
            if Site(site.subjects, [*site.arms, Arm([[ANYTHING] * len(site.subjects)], 0)], True).dead_arm():
                site.arms.pop()
    if site.gaps() or not site.arms or chance.random() < 0.2:
        kind = chance.choice([ANYTHING, AUTO, None])
        site.arms.append(Arm([[kind or (ANYTHING if s.is_variant else s.family.root) for s in site.subjects]], 0))
    return draw_sound_site(chance, families, first) if site.dead_arm() else site


def site_with_every_cast(family):
    """Its guards may all say no, so that each class is tried on each object."""
    return Site([Subject(family, "reference", True)], [Arm([[name] for name in family.bases], 1, is_each=True)], True)


def draw_site_with_dead_arm(chance, families):
    while True:
        site = draw_sound_site(chance, families, chance.choice(families))
        site.arms.insert(chance.randint(0, len(site.arms)), draw_arm(chance, site.subjects))
        if site.dead_arm():
            return site


def draw_site_with_gap(chance, families):
    while True:
        site = draw_sound_site(chance, families, chance.choice(families))
        site.arms.pop(chance.randrange(len(site.arms)))
        if site.arms and site.gaps() and not site.dead_arm():
            return site
