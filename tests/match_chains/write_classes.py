"""Writes a family as C++: its classes, what Lineage needs to know of them, and `objects_of_<root>()`."""

ROOT_MEMBERS = {
    "rtti": "",
    "variant": "operator int() const {{ return 0; }}",  # An overload on int must not take it.
    **dict.fromkeys(["kinds", "tagged", "casts"], "int kind = -1; void const* whole = nullptr;"),
}


def subject_class(family):
    return f"std::variant<{', '.join(family.alternatives)}>" if family.source == "variant" else family.root


def lifetime(family, name):
    """A constructor and a destructor that show each root within the object to `unfinished`."""
    root = family.root
    paths = [path for path, _ in family.parts(name)]
    bases = [base.name for base in family.bases[name] if base.name in family.rooted and len({p for p in paths if p[-1] == base.name}) == 1]
    shown = f"unfinished<{root}>::show(this);" if name == root else " ".join(f"static_cast<::{base}*>(this)->show_{base}();" for base in bases)
    noted = f"parts_made<{root}>.push_back(this); " * (name == root)
    return f" void show_{name}() {{ {shown} }} {name}() {{ {noted}show_{name}(); }} virtual ~{name}() {{ show_{name}(); }}"


def definition(family, name):
    bases = [f"{'public' if base.is_public else 'private'} {'virtual ' * base.is_virtual}::{base.name}" for base in family.bases[name]]
    members = f"{'long' if family.source == 'rtti' else 'int'} in_{name} = 0;"  # A long moves the virtual bases that follow it.
    if name == family.root:
        bases += [f"lineage::tagged<all_{name}>"] * (family.source == "tagged")
        members += " " + ROOT_MEMBERS[family.source].format(root=name)
    elif family.source == "rtti" and not bases and not name.endswith("2"):
        members += f" virtual ~{name}() = default;"
    if family.source == "rtti" and name in family.rooted:
        members += lifetime(family, name)
    if family.source == "variant":  # Only a class that is not trivial to copy leaves a variant without a value.
        members += f" {name}() {{}} ~{name}() {{}}"
    return f"struct {name}{' : ' * bool(bases)}{', '.join(bases)} {{ {members} }};\n"


def own_cast(family):
    """The cast of a project that has no RTTI."""
    cases = "".join(f"    case {n}: return as_base<T>(static_cast<{name} const*>(object.whole));\n" for n, name in enumerate(family.rooted))
    return (f"template <class T> T const* cast({family.root} const& object) {{\n  switch (object.kind) {{\n{cases}"
            "    default: return as_base<T>(&object);\n  }\n}\n")


def description(family):
    root, text = family.root, ""
    if family.source in ("kinds", "tagged", "casts"):
        text += own_cast(family)
    if family.source == "kinds":
        cases = ", ".join(f"kind<{n}, {name}>" for n, name in enumerate(family.rooted))
        text += (f"template <> struct lineage::kinds<{root}> {{\n  static int of({root} const& object) {{ return object.kind; }}\n"
                 f"  using cases = boost::mp11::mp_list<{cases}>;\n}};\n")
    if family.source == "casts":
        text += (f"template <> struct lineage::casts<{root}> {{\n"
                 f"  template <class T> static T const* to({root} const& object) {{ return ::cast<T>(object); }}\n"
                 f"  static int identity({root} const& object) {{ return object.kind; }}\n}};\n")
    if family.is_tame and family.source != "variant":
        listed = [f"lineage::{'class_' if name in family.rooted else 'mixin'}<{', '.join([name, *(base.name for base in bases)])}>"
                  for name, bases in family.bases.items()]
        text += f"struct all_{root} : lineage::hierarchy<lineage::c3, {', '.join(listed)}> {{}};\n"
    return text


def objects(family):
    def plain(name):
        return str(family.is_plain(name)).lower()

    root = family.root
    if family.source == "variant":
        lines = [f"add_alternative<{n}>(all);" for n in range(len(family.alternatives))] + ["add_valueless(all);"]
    elif family.source == "rtti":
        lines = [f"add_parts<{name}>(all, {plain(name)});" for name in family.rooted]
        if not family.is_tame:  # A `ref` cannot hold these, since they have no single most specific ancestor.
            lines += [f"add_parts<beside<{root}, {name}>>(all, true);" for name in family.bases if name not in family.rooted]
    else:
        made = "lineage::instance<{}>" if family.source == "tagged" else "{}"
        lines = [f"add_kind<{name}, {made.format(name)}>(all, {n}, {plain(name)});" for n, name in enumerate(family.rooted)]
        lines += [f"add_kind<{root}, {root}>(all, -1, true);"] * (not family.is_open)
    listed = f"objects<{subject_class(family)}>"
    return f"inline {listed} objects_of_{root}() {{\n  {listed} all;\n" + "".join(f"  {line}\n" for line in lines) + "  return all;\n}\n"


def write_family(family):
    return (f"struct all_{family.root};\n" + "".join(definition(family, name) for name in family.bases) + description(family)
            + objects(family))
