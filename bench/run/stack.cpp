// Bytes of stack for each level of a recursive pass with 30 cases that are not inlined, written in four ways.
#include <lineage/lineage.hpp>

#include <cstdint>
#include <cstdio>
#include <utility>
#include <vector>

namespace {

struct node {
  int kind;
  node const* child;
};

template <int Kind>
struct case_of : node {};

using all_kinds = std::make_integer_sequence<int, 30>;

template <int... Kinds>
auto list_cases(std::integer_sequence<int, Kinds...>) -> boost::mp11::mp_list<lineage::kind<Kinds, case_of<Kinds>>...>;

}  // namespace

template <>
struct lineage::kinds<node> {
  static int of(node const& n) { return n.kind; }
  using cases = decltype(list_cases(all_kinds{}));
};

namespace {

using lineage::generic, lineage::virtual_;

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<lineage::abstract<node>, lineage::kinds<node>::cases>> {
};

/// `Way::dispatch(pass, n)` calls the right `visit`.
template <class Way>
struct pass {
  std::uintptr_t deepest = 0;
  int sum = 0;

  template <int Kind>
  [[gnu::noinline]] void visit(case_of<Kind> const& n) {
    if (n.child == nullptr) {
      deepest = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    } else {
      Way::dispatch(*this, *n.child, all_kinds{});
    }
    sum = sum * 3 + Kind;
  }
};

struct by_switch {
  template <int... Kinds>
  static void dispatch(pass<by_switch>& p, node const& n, std::integer_sequence<int, Kinds...> /*kinds*/) {
    static_cast<void>(((n.kind == Kinds && (p.visit(static_cast<case_of<Kinds> const&>(n)), true)) || ...));
  }
};

struct by_on {
  static void dispatch(pass<by_on>& p, node const& n, all_kinds /*kinds*/) {
    generic<nodes, void(virtual_<node const&>)>(lineage::on<node>([&p](auto& exact) { p.visit(exact); }))(n);
  }
};

struct by_members {
  template <int... Kinds>
  static void dispatch(pass<by_members>& p, node const& n, std::integer_sequence<int, Kinds...> /*kinds*/) {
    static constexpr auto members =
        generic<nodes, void(pass<by_members>&, virtual_<node const&>)>(&pass<by_members>::visit<Kinds>...);
    members(p, n);
  }
};

struct by_closures {
  template <int... Kinds>
  static void dispatch(pass<by_closures>& p, node const& n, std::integer_sequence<int, Kinds...> /*kinds*/) {
    generic<nodes, void(virtual_<node const&>)>([&p](case_of<Kinds> const& exact) { p.visit(exact); }...)(n);
  }
};

template <class Way>
[[gnu::noinline]] std::uintptr_t deepest_frame(std::size_t levels) {
  std::vector<case_of<7>> chain(levels);
  for (std::size_t i = 0; i != levels; ++i) chain[i] = {{7, i + 1 == levels ? nullptr : &chain[i + 1]}};
  pass<Way> p;
  Way::dispatch(p, chain.front(), all_kinds{});
  return p.deepest;
}

template <class Way>
void report(char const* name) {
  std::uintptr_t const shallow = deepest_frame<Way>(100);
  std::printf("| %s | %zu |\n", name, static_cast<std::size_t>(shallow - deepest_frame<Way>(200)) / 100);
}

}  // namespace

int main() {
  std::printf("| dispatch | bytes a level |\n| --- | --- |\n");
  report<by_switch>("by hand");
  report<by_on>("one `on` method that calls the overloads");
  report<by_members>("member functions in a `static constexpr` generic");
  report<by_closures>("a capturing lambda for each case, made at each call");
}
