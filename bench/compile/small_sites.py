"""Generates programs with many small dispatches among 60 classes, for bench/compile/site_costs."""

import random

CLASSES = 60
NAMES = ", ".join(f"node{n}" for n in range(CLASSES))


def classes(source, is_lineage):
    """`subject` is what a site takes. Only a program that uses Lineage includes it."""
    text = "#include <lineage/lineage.hpp>\n#include <lineage/match.hpp>\n" * is_lineage
    if source == "variant":
        text += "#include <lineage/variant.hpp>\n" if is_lineage else "#include <variant>\n"
    text += f"struct node {{ int kind, value; node* child; {'virtual ~node() = default;' * (source == 'RTTI')} }};\n"
    text += "".join(f"struct node{n} : node {{ int field{n}; }};\n" for n in range(CLASSES))
    if source == "kinds" and is_lineage:
        cases = ", ".join(f"kind<{n}, node{n}>" for n in range(CLASSES))
        text += ("template <> struct lineage::kinds<node> {\n  static int of(node const& n) { return n.kind; }\n"
                 f"  using cases = boost::mp11::mp_list<{cases}>;\n}};\n")
    return text + f"using subject = {f'std::variant<{NAMES}>' if source == 'variant' else 'node'};\n"


# Each way takes {the number of a class: what its case returns}, in terms of the object `x` and the argument `seed`.
OTHERWISE = "x.value + seed"


def by_match(cases):
    arms = [f"[&](node{n}& x) {{ return {result}; }}" for n, result in cases.items()] + [f"[&](node& x) {{ return {OTHERWISE}; }}"]
    return f"return lineage::match(s)({', '.join(arms)});"


def by_generic(cases, wrapper="{}"):
    methods = [f"[](node{n}& x, int seed) {{ return {result}; }}" for n, result in cases.items()]
    listed = ", ".join([*methods, f"[](node& x, int seed) {{ return {OTHERWISE}; }}"])
    return (f"static constexpr auto g = lineage::generic<nodes, int(lineage::virtual_<subject&>, int)>({wrapper.format(listed)});"
            "\n  return g(s, seed);")


def by_listed_generic(cases):
    """A list of methods takes the full path, as a generic with wrappers or several arguments does."""
    return by_generic(cases, "lineage::methods({})")


def by_dynamic_cast(cases):
    tests = "".join(f"if (auto* p = dynamic_cast<node{n}*>(&s)) {{ auto& x = *p; return {result}; }}\n  " for n, result in cases.items())
    return f"{tests}node& x = s;\n  return {OTHERWISE};"


def by_get_if(cases):
    return "".join(f"if (auto* p = std::get_if<node{n}>(&s)) {{ auto& x = *p; return {result}; }}\n  " for n, result in cases.items()) + "return seed;"


def by_switch(cases):
    labels = "".join(f"    case {n}: {{ auto& x = static_cast<node{n}&>(s); return {result}; }}\n" for n, result in cases.items())
    return f"switch (s.kind) {{\n{labels}  }}\n  node& x = s;\n  return {OTHERWISE};"


def head(way, source):
    hierarchy = f"struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<node>, {NAMES}>> {{}};\n"
    return classes(source, way in (by_match, by_generic, by_listed_generic)) + hierarchy * (way in (by_generic, by_listed_generic))


def function(name, way, cases):
    return f"[[gnu::noinline]] int {name}(subject& s, int seed) {{\n  {way(cases)}\n}}\n"


def sites(way, source, count):
    """Each site has five cases of its own, and a fallback."""
    chance = random.Random(CLASSES)
    return head(way, source) + "int work(int, int);\n" + "".join(
        function(f"site{site}", way, {n: f"work(x.field{n}, seed + {site})" for n in chance.sample(range(CLASSES), 5)})
        for site in range(count))


def same_alternatives(size, fallback):
    """An arm `(T, T)` on two variants, and then an arm with the parameters `fallback`. With None, the same by std::visit."""
    arms = f"[]<class T>(T const& x, T const& y) {{ return x.value + y.value; }}, []({fallback or 'auto const&, auto const&'}) {{ return 0; }}"
    return ("#include <lineage/match.hpp>\n#include <lineage/variant_traits.hpp>\n" * bool(fallback) + "#include <variant>\n"
            "template <int> struct item { int value; };\ntemplate <class... Fs> struct overloaded : Fs... { using Fs::operator()...; };\n"
            f"using sum = std::variant<{', '.join(f'item<{n}>' for n in range(size))}>;\nint site(sum const& a, sum const& b) {{ return "
            + (f"lineage::match(a, b)({arms})" if fallback else f"std::visit(overloaded{{{arms}}}, a, b)") + "; }\n")


def recursion(way):
    """Prints the bytes of stack that each level of a walk through 40 cases takes."""
    return "#include <cstdint>\n#include <cstdio>\n" + head(way, "kinds") + """int walk(subject&, int);
std::uintptr_t last_frame;
[[gnu::noinline]] int descend(node& x, int seed) {
  last_frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  return x.child == nullptr ? 0 : walk(*x.child, seed) ^ seed;
}
""" + function("walk", way, {n: f"descend(x, seed) + x.field{n} * seed" for n in range(40)}) + """int main() {
  static node0 path[201];
  for (int level = 0; level != 200; ++level) path[level].child = &path[level + 1];
  walk(path[100], 1);
  std::uintptr_t const shallow = last_frame;
  walk(path[0], 1);
  std::printf("%d", static_cast<int>(shallow - last_frame) / 100);
}
"""
