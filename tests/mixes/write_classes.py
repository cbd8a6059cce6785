"""Writes a hierarchy as C++, and a world with one object of each class. Class 3 is also called `c3`, whatever its name."""

import names


def hierarchy_text(supers, concrete):
    declared = (f"lineage::{'class_' if c in concrete else 'abstract'}<{', '.join(f'c{s}' for s in [c, *direct])}>"
                for c, direct in enumerate(supers))
    return f"struct classes : lineage::hierarchy<lineage::c3, {', '.join(declared)}> {{}};\n"


def class_text(classes, c, name, exported):
    virtual = "virtual " * any(len(direct) > 1 for direct in classes.supers)
    bases = [f"{virtual}c{s}" for s in classes.supers[c]] if c else ["lineage::tagged<classes>"] * (classes.source == "tagged")
    own = name.spelled.split("<")[0].split("::")[-1]
    members = f"virtual ~{own}() = default; {own}() = default; {own}({own} const&) = default; int kind = 0; " * (c == 0)
    head = f"{'template <> ' * name.is_specialization}struct {name.spelled}{' final' * name.is_final}{' : ' * bool(bases)}{', '.join(bases)}"
    return (exported(f"{name.declaration}\n") * bool(name.declaration) + f"{head} {{ {members}int mark{c} = {c}; }};\n"
            + exported(f"using c{c} = {name.spelled};\n") * (own != f"c{c}"))


def classes_text(classes, class_names, exported=str):
    """A module passes a function that exports a text. It gets the first declaration of each name."""
    text = exported(names.PRELUDE + "struct classes;\n") + "".join(class_text(classes, c, name, exported) for c, name in enumerate(class_names))
    text += hierarchy_text(classes.supers, classes.concrete)
    if classes.source == "kinds":
        text += ("template <> struct lineage::kinds<c0> { static int of(c0 const& o) { return o.kind; }\n"
                 f"  using cases = boost::mp11::mp_list<{', '.join(f'kind<{c}, ::c{c}>' for c in classes.concrete)}>; }};\n")
    return text + exported(f"using any_class = std::variant<{', '.join(f'c{c}' for c in classes.concrete)}>;\n"
                           f"struct world {{ std::unique_ptr<c0> objects[{len(classes.supers)}]; any_class variants[{len(classes.supers)}]; }};\n")


def making_text(classes):
    """Statements that fill a `world& w`."""
    holder = "lineage::instance<c%>" if classes.source == "tagged" else "c%"
    return "".join(f"  w.objects[%].reset(new {holder}());\n  w.objects[%]->kind = w.variants[%].emplace<c%>().kind = %;\n".replace("%", str(c))
                   for c in classes.concrete)
