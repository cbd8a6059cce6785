"""Writes a hierarchy and its generics as a C++ program that prints the trace of every call."""

import model
from model import ANYTHING, NULL

# For each form: the signature's type, a method's parameter for class %, and the argument made of object %.
FORMS = {
    "reference": ("c0 const&", "c% const&", "*objects[%]"),
    "pointer": ("c0*", "c%*", "objects[%].get()"),
    "pointer to replace": ("c0*&", "c%*", "lvalue(objects[%].get())"),
    "unique_ptr": ("std::unique_ptr<c0> const&", "c% const&", "objects[%]"),
    "shared_ptr": ("std::shared_ptr<c0>", "std::shared_ptr<c%>", "shared(objects[%])"),
    "ref": ("lineage::ref<classes, c0>", "lineage::ref<classes, c%>", "lineage::ref<classes, c0>(*objects[%])"),
    "variant": ("any_class const&", "c% const&", "variants[%]"),
    "tag": ("lineage::tag<classes>", "lineage::tag<classes>", "lineage::tag_of<classes>(*objects[%])"),
}

# For each other parameter: the signature's type, a method's parameter, its value as a number, and the argument.
EXTRAS = {
    "int": ("int", "int x", "x", "1"),
    "text": ("std::string", "std::string x", "std::stoi(x)", "std::string(40, '0') + '1'"),
    "owner": ("std::unique_ptr<int>", "std::unique_ptr<int> const& x", "*x", "std::make_unique<int>(1)"),
}


def class_name(specializer):
    return {ANYTHING: "lineage::anything", NULL: "std::nullptr_t"}.get(specializer, f"c{specializer}")


def classes_text(classes):
    virtual = "virtual " * any(len(direct) > 1 for direct in classes.supers)
    base = " : lineage::tagged<classes>" * (classes.source == "tagged")
    text = f"struct classes;\nstruct c0{base} {{ virtual ~c0() = default; c0() = default; c0(c0 const&) = default; int kind = 0, mark0 = 0; }};\n"
    for c, direct in list(enumerate(classes.supers))[1:]:
        text += f"struct c{c} : {', '.join(f'{virtual}c{s}' for s in direct)} {{ int mark{c} = {c}; }};\n"
    declared = (f"lineage::{'class_' if c in classes.concrete else 'abstract'}<{', '.join(f'c{s}' for s in [c, *direct])}>"
                for c, direct in enumerate(classes.supers))
    text += f"struct classes : lineage::hierarchy<lineage::c3, {', '.join(declared)}> {{}};\n"
    if classes.source == "kinds":
        text += ("template <> struct lineage::kinds<c0> { static int of(c0 const& o) { return o.kind; }\n"
                 f"  using cases = boost::mp11::mp_list<{', '.join(f'kind<{c}, ::c{c}>' for c in classes.concrete)}>; }};\n")
    holder = "lineage::instance<c%>" if classes.source == "tagged" else "c%"
    return text + (f"using any_class = std::variant<{', '.join(f'c{c}' for c in classes.concrete)}>;\n"
                   "std::map<int, std::unique_ptr<c0>> objects;\nstd::map<int, any_class> variants;\nvoid make_objects() {\n"
                   + "".join(f"  (objects[%] = std::make_unique<{holder}>())->kind = variants[%].emplace<c%>().kind = %;\n".replace("%", str(c))
                             for c in classes.concrete) + "}\n")


def parameter_text(method, k, form):
    specializer = method.specializers[k]
    if specializer in (ANYTHING, NULL):
        return class_name(specializer)
    if method.whole and k == 0:
        declared = FORMS[form][0]
    elif method.style in ("on template", "on_same"):
        declared = "auto const&"
    elif method.style == "on" and form in ("shared_ptr", "ref"):
        declared = "c% const&"
    else:
        declared = FORMS[form][1]
    return f"{declared.replace('%', str(specializer))} a{k}"


def mark_text(method, k, form):
    """Prints the class of the object, and the mark in the part that the method was given."""
    part = 0 if method.whole and k == 0 else method.specializers[k]
    return f"show(a{k}.index(), {part});" if form == "tag" else f"show(object(a{k}).kind, object(a{k}).mark{part});"


def method_text(method, generic):
    has_result = not generic.each and method.qualifier in ("primary", "around")
    parameters = ["auto"] * method.recursive + ["auto next"] * bool(method.goes_on)
    parameters += [parameter_text(method, k, form) for k, form in enumerate(generic.forms)]
    body = [f'std::printf("m%d", {"number" if method.has_state else method.number});']
    body += [mark_text(method, k, form) for k, form in enumerate(generic.forms) if method.specializers[k] not in (ANYTHING, NULL)]
    if generic.extra:
        parameters.append("auto&&..." if method.tail else EXTRAS[generic.extra][1])
        body += [f'std::printf(":%d", {EXTRAS[generic.extra][2]});'] * (not method.tail)
    body += ['std::printf(" ");'] + ["a0 = nullptr;"] * method.replaces + ["long below = 0;"] * has_result
    if method.goes_on == "call_as":
        body.append(f"below = lineage::call_as<{', '.join(map(class_name, method.call_as))}>(next);")
    elif method.goes_on:
        body.append(f"if {'constexpr ' * (not generic.is_open)}(next) {'below = ' * has_result}next({'x + 1' * (method.goes_on != 'next')});")
    body += [f"return {method.number} + 3 * below;"] * has_result

    text = f"[{f'number = {method.number}' * method.has_state}]({', '.join(parameters)}) {{ {' '.join(body)} }}"
    stated = ", ".join(map(class_name, method.specializers[:1] if method.style == "on_same" else method.specializers))
    wrappers = {
        "recursive(%)": method.recursive,
        f"{method.style.split()[0]}<{stated}>(%)": method.style != "plain",
        f"{method.qualifier}(%)": method.qualifier != "primary",
        f"at_priority<{method.priority}>(%)": method.priority is not None,
        f"symmetric(%{', std::negate<>()' * has_result})": method.symmetric,
    }
    wanted = [wrapper for wrapper, is_wanted in wrappers.items() if is_wanted]
    for wrapper in wanted[::-1] if method.number % 2 else wanted:  # They nest in any order.
        text = "lineage::" + wrapper.replace("%", text)
    return text


def call_text(generic, classes):
    arguments = ["static_cast<c0*>(nullptr)" if cls == NULL else FORMS[form][2].replace("%", str(cls))
                 for form, cls in zip(generic.forms, classes)]
    arguments += [EXTRAS[generic.extra][3]] if generic.extra else []
    return f"  {'grouped' if generic.grouped else 'direct'}(g, {', '.join(arguments)});\n"


def generic_text(classes, generic):
    """Returns statements, and the lines that they should print."""
    parameters = [f"lineage::virtual_<{FORMS[form][0]}>" for form in generic.forms] + ([EXTRAS[generic.extra][0]] if generic.extra else [])
    is_strict = model.surely_strict(classes, generic)
    options = {"partial": generic.is_open or model.has_gap(classes, generic), "strict": is_strict, "allow_dead_methods": not is_strict,
               "right_to_left": generic.right_to_left, "combine::each": generic.each,
               "combine::most_specific_last": generic.most_specific_last}
    described = ", ".join(["classes", f"{'void' if generic.each else 'long'}({', '.join(parameters)})",
                           *(f"lineage::{name}" for name, is_given in options.items() if is_given)])
    first, *later = (",\n    ".join(method_text(method, generic) for method in change.methods) for change in generic.changes)
    expected = []

    def calls(changes):
        each = model.calls_of(classes, generic, changes)
        expected.extend(call.trace() for call in each)
        return "".join(call_text(generic, call.classes) for call in each)

    if not generic.is_open:
        grown = "".join(f".{'extend' if change.is_layer else 'with'}(\n    {methods})" for change, methods in zip(generic.changes[1:], later))
        return f"  auto const g = lineage::generic<{described}>(\n    {first}){grown};\n" + calls(generic.changes), expected
    text = f"  lineage::open_generic<{described}> g{{\n    {first}}};\n" + calls(generic.changes[:1])
    for n, (change, methods) in enumerate(zip(generic.changes[1:], later)):
        text += f"  auto e{n} = g.{'extend' if change.is_layer else 'add'}(\n    {methods});\n"
    if later:
        text += calls(generic.changes) + "  e0 = {};\n" + calls(generic.changes[:1] + generic.changes[2:])
    return text, expected


def program(classes, generics):
    """Returns the source, and the lines that it should print."""
    parts = [generic_text(classes, generic) for generic in generics]
    source = '#include "support.hpp"\n' + classes_text(classes)
    source += "".join(f"void generic{n}() {{\n{text}}}\n" for n, (text, _) in enumerate(parts))
    source += f"int main() {{ make_objects(); {' '.join(f'generic{n}();' for n in range(len(parts)))} }}\n"
    return source, [line for _, lines in parts for line in lines]
