"""Generates programs of the kinds that people write: passes over a syntax tree, and a generic called from many places."""

import random

import programs

CLASSES = 60
PASSES = 20


def nodes(count):
    return "".join(f"struct node{n} : node {{ int value; }};\n" for n in range(count))


def described_nodes(count):
    supers = {"node": [], **{f"node{n}": ["node"] for n in range(count)}}
    return ("#include <lineage/lineage.hpp>\nstruct classes;\nstruct node : lineage::tagged<classes> { int line; };\n"
            + nodes(count) + programs.hierarchy(supers, {"node"}))


def root_body(number):
    return f"{{ return n.line + c.depth * {number + 2}; }}"


def body(number, cls, onward):
    return f"{{ return n.value * {cls + 2} + c.depth + {number}{onward}; }}"


def passes_with_lineage(chained, shuffled=False):
    """With `shuffled`, each pass lists its methods in an order of its own, so that no two share a table."""
    text = described_nodes(CLASSES)
    for p in range(PASSES):
        methods = [f"[](node const& n, context{p}& c) {root_body(p)}"] * chained
        methods += [f"[]({'auto next, ' * chained}node{n} const& n, context{p}& c) {body(p, n, ' + next()' * chained)}"
                    for n in range(CLASSES)]
        if shuffled:
            random.Random(p).shuffle(methods)
        text += (f"struct context{p} {{ int depth; }};\nconstexpr auto pass{p} = "
                 f"lineage::generic<classes, int(lineage::virtual_<node const&>, context{p}&)>(\n" + ",\n".join(methods) + ");\n"
                 f"int run{p}(node const& n, context{p}& c) {{ return pass{p}(n, c); }}\n")
    return text


def passes_by_hand(chained):
    text = "struct node { int kind; int line; };\n" + nodes(CLASSES)
    for p in range(PASSES):
        text += f"struct context{p} {{ int depth; }};\n"
        text += f"static int root{p}(node const& n, context{p}& c) {root_body(p)}\n" * chained
        text += "".join(f"static int pass{p}(node{n} const& n, context{p}& c) {body(p, n, f' + root{p}(n, c)' * chained)}\n"
                        for n in range(CLASSES))
        cases = "".join(f"case {n}: return pass{p}(static_cast<node{n} const&>(n), c);\n" for n in range(CLASSES))
        text += f"int run{p}(node const& n, context{p}& c) {{ switch (n.kind) {{\n{cases}}} __builtin_unreachable(); }}\n"
    return text


def passes_with_open_method():
    text = ("#include <boost/openmethod.hpp>\nusing boost::openmethod::virtual_ptr;\n"
            "struct node { virtual ~node() = default; int line; };\n" + nodes(CLASSES)
            + "".join(f"BOOST_OPENMETHOD_CLASSES(node, {', '.join(f'node{n}' for n in range(start, start + 10))});\n"
                      for start in range(0, CLASSES, 10)))
    for p in range(PASSES):
        text += f"struct context{p} {{ int depth; }};\nBOOST_OPENMETHOD(pass{p}, (virtual_ptr<node const>, context{p}&), int);\n"
        text += "".join(f"BOOST_OPENMETHOD_OVERRIDE(pass{p}, (virtual_ptr<node{n} const> n, context{p}& c), int) "
                        f"{body(p, n, '').replace('n.value', 'n->value')}\n" for n in range(CLASSES))
        text += f"int run{p}(virtual_ptr<node const> n, context{p}& c) {{ return pass{p}(n, c); }}\n"
    return text


def site_methods():
    """Thirteen methods on six classes, each of which makes two external calls."""
    pairs = [("node", "node")] + [(f"node{a}", f"node{b}") for a in range(6) for b in (a, (a + 1) % 6)]
    return [(f"({a} const& a, {b} const& b)", f"{{ return first(&a, {n}) + second(&b, {n}); }}") for n, (a, b) in enumerate(pairs)]


def sites(parameter, call):
    return "".join(f"int site{n}({parameter} const& a, {parameter} const& b) {{ return {call} + {n}; }}\n" for n in range(100))


EXTERNAL = "int first(void const*, int);\nint second(void const*, int);\n"


def sites_with_lineage():
    lambdas = ",\n".join(f"[]{parameters} {code}" for parameters, code in site_methods())
    return (described_nodes(6) + EXTERNAL + "using argument = lineage::virtual_<node const&>;\n"
            f"inline constexpr auto meet = lineage::generic<classes, int(argument, argument)>({lambdas});\n" + sites("node", "meet(a, b)"))


def sites_with_visit():
    overloads = "\n".join(f"int operator(){parameters} const {code}" for parameters, code in site_methods())
    return ("#include <variant>\nstruct node { int line; };\n" + nodes(6) + EXTERNAL
            + f"using any = std::variant<{', '.join(f'node{n}' for n in range(6))}>;\nstruct meet {{ {overloads} }};\n"
            + sites("any", "std::visit(meet{}, a, b)"))


WIDE = 300


def wide_tree(deduced):
    """A root, a tenth as many groups as classes, and leaves; with one generic, so that every precedence list is needed."""
    classes = programs.tree(WIDE * 10 // 11)
    inner = [name for name in classes if not name.startswith("leaf")]
    listed = ", ".join(f"lineage::abstract<{name}>" if name in inner else name for name in classes)
    declared = (f"struct classes : lineage::hierarchy<lineage::c3, lineage::deduced<{listed}>> {{}};\n" if deduced
                else programs.hierarchy({name: [base] if base else [] for name, base in classes.items()}, inner))
    return ("#include <lineage/lineage.hpp>\nstruct classes;\n" + programs.definitions(classes, " : lineage::tagged<classes>")
            + "\n" + declared + "using argument = lineage::virtual_<root const&>;\n")


def described(deduced):
    return wide_tree(deduced) + ("constexpr auto g = lineage::generic<classes, int(argument)>([](root const&) { return 0; },"
                                 " [](group1 const&) { return 1; });\nint call(root const& a) { return g(a); }\n")


def described_in_namespace(reflected):
    """The same classes, with <lineage/reflect.hpp> included either way."""
    classes = programs.tree(WIDE * 10 // 11)
    listed = "lineage::classes_in<^^tree, root>" if reflected else f"lineage::deduced<{', '.join(classes)}>"
    return ("#include <lineage/reflect.hpp>\nstruct classes;\nnamespace tree {\n"
            + programs.definitions(classes, " : lineage::tagged<classes>") + "\n}\nusing namespace tree;\n"
            f"struct classes : lineage::hierarchy<lineage::c3, {listed}> {{}};\n"
            "constexpr auto g = lineage::generic<classes, int(lineage::virtual_<root const&>)>([](root const&) { return 0; },"
            " [](group1 const&) { return 1; });\nint call(root const& a) { return g(a); }\n")


def with_on():
    return wide_tree(False) + ("int work(void const*, char const*);\nconstexpr auto g = lineage::generic<classes, int(argument)>("
                               "lineage::on<root>([]<class T>(T const& a) { static char mark; return work(&a, &mark); }));\n"
                               "int call(root const& a) { return g(a); }\n")


def with_on_same():
    return wide_tree(False) + ("int work(void const*, void const*, char const*);\n"
                               "constexpr auto g = lineage::generic<classes, int(argument, argument)>("
                               "[](root const&, root const&) { return 0; }, lineage::on_same<root>("
                               "[]<class T>(T const& a, T const& b) { static char mark; return work(&a, &b, &mark); }));\n"
                               "int call(root const& a, root const& b) { return g(a, b); }\n")
