"""Writes a generic as C++, with the statements that print the trace of every call."""

import culprits
import model
from model import ANYTHING, NULL

# For each form: the signature's type, a method's parameter for class %, and the argument made of object %.
FORMS = {
    "reference": ("c0 const&", "c% const&", "*w.objects[%]"),
    "pointer": ("c0*", "c%*", "w.objects[%].get()"),
    "pointer to replace": ("c0*&", "c%*", "lvalue(w.objects[%].get())"),
    "unique_ptr": ("std::unique_ptr<c0> const&", "c% const&", "w.objects[%]"),
    "shared_ptr": ("std::shared_ptr<c0>", "std::shared_ptr<c%>", "shared(w.objects[%])"),
    "ref": ("lineage::ref<classes, c0>", "lineage::ref<classes, c%>", "lineage::ref<classes, c0>(*w.objects[%])"),
    "variant": ("any_class const&", "c% const&", "w.variants[%]"),
    "tag": ("lineage::tag<classes>", "lineage::tag<classes>", "lineage::tag_of<classes>(*w.objects[%])"),
}

# For each other parameter: the signature's type, a method's parameter, its value as a number, and the argument.
EXTRAS = {
    "int": ("int", "int x", "x", "1"),
    "text": ("std::string", "std::string x", "std::stoi(x)", "std::string(40, '0') + '1'"),
    "owner": ("std::unique_ptr<int>", "std::unique_ptr<int> const& x", "*x", "std::make_unique<int>(1)"),
    "text to move": ("std::string&&", "std::string&& x", "std::stoi(std::string(std::move(x)))", "std::string(40, '0') + '1'"),
    "owner to bind": ("std::unique_ptr<int>&&", "std::unique_ptr<int>&& x", "*x", "std::make_unique<int>(1)"),
    "subclass": ("pen&&", "pen&& x", "x.width()", "brush()"),
    "owners": ("owners&&", "owners&& x", "static_cast<int>(x.size())", "owners(1)"),
}

# For each class of callable that is no lambda: what follows its name, and what follows the parameters of its call operator.
CLASSES = {"class": ("", "const"), "final": (" final", "const"), "const&": ("", "const&"), "not const": ("", ""), "&": ("", "&")}

NOTE_STATIC = "static char own; note_static(&own);"


def class_name(specializer):
    return {ANYTHING: "lineage::anything", NULL: "std::nullptr_t"}.get(specializer, f"c{specializer}")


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


def returns_a_value(method, generic):
    return not generic.each and method.qualifier in ("primary", "around")


def parameters_and_body(method, generic):
    has_result = returns_a_value(method, generic)
    parameters = ["auto"] * method.recursive + ["auto next"] * bool(method.goes_on)
    parameters += [parameter_text(method, k, form) for k, form in enumerate(generic.forms)]
    body = [NOTE_STATIC, f'std::printf("m%d", {"number" if method.has_state else method.number});']
    body += [mark_text(method, k, form) for k, form in enumerate(generic.forms) if method.specializers[k] not in (ANYTHING, NULL)]
    if generic.extra:
        parameters.append("auto&&..." if method.tail else EXTRAS[generic.extra][1])
        if method.borrows and not method.tail:
            parameters[-1] = parameters[-1].replace("&&", " const&")
        body += [f'std::printf(":%d", {EXTRAS[generic.extra][2]});'] * (not method.tail)
    body += ['std::printf(" ");'] + ["a0 = nullptr;"] * method.replaces + ["long below = 0;"] * has_result
    if method.goes_on == "call_as":
        body.append(f"below = lineage::call_as<{', '.join(map(class_name, method.call_as))}>(next);")
    elif method.goes_on:
        body.append(f"if {'constexpr ' * (not generic.is_open)}(next) {'below = ' * has_result}next({'x + 1' * (method.goes_on != 'next')});")
    body += [f"return {method.number} + 3 * below;"] * has_result
    return f"({', '.join(parameters)})", f"{{ {' '.join(body)} }}"


def named_text(method, generic):
    parameters, body = parameters_and_body(method, generic)
    state = f"int number = {method.number}; " * method.has_state
    result = "long" if returns_a_value(method, generic) else "void"
    if method.shape == "function":
        return f"inline {result} {method.name}{parameters} {body}\n"
    head, qualifiers = CLASSES.get(method.shape, CLASSES["class"])
    return f"struct {method.name}{head} {{ {state}{result} operator(){parameters} {qualifiers} {body} }};\n"


def callable_text(method, generic):
    if method.name:
        return f"&{method.name}" if method.shape == "function" else f"{method.name}{{}}"
    parameters, body = parameters_and_body(method, generic)
    return f"[{f'number = {method.number}' * method.has_state}]{parameters} {'mutable ' * (method.shape == 'mutable')}{body}"


def flip_text(method, generic):
    if method.mirrored:
        parameter, argument = (f", {EXTRAS[generic.extra][1]}", "std::move(x)") if generic.extra else ("", "")
        return f", lineage::mirror([](auto run{parameter}) {{ {NOTE_STATIC} return -run({argument}); }})"
    return ", std::negate<>()" * returns_a_value(method, generic)


def method_text(method, generic):
    text = callable_text(method, generic)
    stated = ", ".join(map(class_name, method.specializers[:1] if method.style == "on_same" else method.specializers))
    wrappers = {
        "recursive(%)": method.recursive,
        f"{method.style.split()[0]}<{stated}>(%)": method.style != "plain",
        f"{method.qualifier}(%)": method.qualifier != "primary",
        f"at_priority<{method.priority}>(%)": method.priority is not None,
        f"symmetric(%{flip_text(method, generic)})": method.symmetric,
    }
    wanted = [wrapper for wrapper, is_wanted in wrappers.items() if is_wanted]
    for wrapper in wanted[::-1] if method.number % 2 else wanted:  # They nest in any order.
        text = "lineage::" + wrapper.replace("%", text)
    return text


def call_text(generic, classes):
    arguments = ["static_cast<c0*>(nullptr)" if cls == NULL else FORMS[form][2].replace("%", str(cls))
                 for form, cls in zip(generic.forms, classes)]
    arguments += [EXTRAS[generic.extra][3]] if generic.extra else []
    return f"  report<caller, {str(generic.grouped).lower()}>(g, {', '.join(arguments)});\n"


def described(generic, options):
    """The template arguments, with the options that the generic's calls depend on and those given."""
    parameters = [f"lineage::virtual_<{FORMS[form][0]}>" for form in generic.forms] + ([EXTRAS[generic.extra][0]] if generic.extra else [])
    own = {"right_to_left": generic.right_to_left, "combine::each": generic.each, "combine::most_specific_last": generic.most_specific_last}
    return ", ".join(["classes", f"{'void' if generic.each else 'long'}({', '.join(parameters)})",
                      *(f"lineage::{name}" for name in options + [name for name, is_given in own.items() if is_given])])


def list_text(change, generic):
    return ",".join(f"\n    {method_text(method, generic)}" for method in change.methods)


def closed_text(generic, options):
    first, *later = generic.changes
    methods = f"lineage::methods({list_text(first, generic)})" if generic.path == "full" else list_text(first, generic)
    return (f"lineage::generic<{described(generic, options)}>({methods})"
            + "".join(f".{'extend' if change.is_layer else 'with'}({list_text(change, generic)})" for change in later))


class Piece:
    """The C++ of one generic, in parts that a layout can put in different files."""

    def __init__(self, classes, generic, number):
        self.classes, self.generic, self.number = classes, generic, number
        self.options = ["partial"] * (generic.is_open or any(culprits.gaps(classes, stage) for stage in culprits.stages(generic)))
        self.options += ["strict" if not (generic.is_open or generic.path) and culprits.surely_strict(classes, generic) else "allow_dead_methods"]
        self.alias = f"using open{number} = lineage::open_generic<{described(generic, self.options)}>;\n" * generic.is_open
        self.named = {m.name: named_text(m, generic) for change in generic.changes for m in change.methods if m.name}

        # The functions that change an open generic, each as its name, its parameters and its body.
        self.changers = [(f"change{number}_{k}", f"open{number}& g, lineage::extension& out",
                          f"  out = g.{'extend' if change.is_layer else 'add'}({list_text(change, generic)});\n")
                         for k, change in enumerate(generic.changes[1:]) if generic.is_open]

        # The statements need a `world& w`, and leave the generic as they found it.
        self.statements, self.expected = f"  struct caller;\n  auto& g = generic{number};\n", []
        if self.changers:
            self.call(generic.changes[:1])
            self.statements += "".join(f"  lineage::extension e{k};\n  {name}(g, e{k});\n" for k, (name, _, _) in enumerate(self.changers))
        self.call(generic.changes)
        if self.changers:
            self.statements += "  e0 = {};\n"
            self.call(generic.changes[:1] + generic.changes[2:])

    def call(self, changes):
        for call in model.calls_of(self.classes, self.generic, changes):
            self.statements += call_text(self.generic, call.classes)
            self.expected.append(call.trace())

    def definition(self, is_inline):
        if self.generic.is_open:
            return f"{'inline ' * is_inline}open{self.number} generic{self.number}{{{list_text(self.generic.changes[0], self.generic)}}};\n"
        return f"{'inline constexpr auto' if is_inline else 'auto const'} generic{self.number} = {closed_text(self.generic, self.options)};\n"
