// A level of recursion through a match must take about the stack that it would take if written another way.
#include <lineage/match.hpp>

#include <cstdint>
#include <cstdio>

#include "expect.hpp"

// Nothing here is in an unnamed namespace, since an optimizer inlines more of what is local to a file.

struct node {
  int kind;
  node const* child;
};

template <int N>
struct leaf : node {};

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses)
#define FIVE(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4)
#define THIRTY(X) FIVE(X, 1) FIVE(X, 2) FIVE(X, 3) FIVE(X, 4) FIVE(X, 5) FIVE(X, 6)
#define KIND(n) lineage::kind<n, leaf<n>>,
#define CASE(n) case n: (this->*again)(*given.child, indent + n, flag); note(n, indent, flag); break;
#define ARM(n) [&](leaf<n> const& l) { (this->*again)(*l.child, indent + n, flag); note(n, indent, flag); },
#define GUARDED(n) lineage::when([](node const&) { return true; }, [&](leaf<n> const& l) { (this->*again)(*l.child, indent + n, flag); note(n, indent, flag); }),
// NOLINTEND(bugprone-macro-parentheses)

template <>
struct lineage::kinds<node> {
  static int of(node const& n) { return n.kind; }
  using cases = boost::mp11::mp_list<THIRTY(KIND) lineage::kind<1, leaf<1>>, lineage::kind<2, leaf<2>>>;
};

struct pass {
  void (pass::*again)(node const&, int, bool);
  std::uintptr_t deepest = 0;
  int sum = 0;

  [[gnu::noinline]] void note(int kind, int indent, bool flag) {
    if (kind == 1) deepest = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
    sum += flag ? indent : kind;
  }

  void finish(int indent, bool flag) {
    note(1, indent, flag);
    ++sum;
  }

  void by_switch(node const& given, int indent, bool flag) {
    switch (given.kind) {
      THIRTY(CASE)
      default: finish(indent, flag);
    }
  }

  void by_match(node const& given, int indent, bool flag) {
    lineage::match(given)(THIRTY(ARM) [&](leaf<1> const&) { finish(indent, flag); }, [&](leaf<2> const&) { finish(indent, flag); });
  }

  void by_try_match(node const& given, int indent, bool flag) {
    lineage::try_match(given)(THIRTY(ARM) [&](leaf<1> const&) { finish(indent, flag); });
  }

  void with_guards(node const& given, int indent, bool flag) {
    lineage::match(given)(THIRTY(GUARDED) [&](node const&) { finish(indent, flag); });
  }

  void with_on_each(node const& given, int indent, bool flag) {
    lineage::match(given)(THIRTY(ARM) lineage::on_each<leaf<1>, leaf<2>>([&](auto const&) { finish(indent, flag); }));
  }
};
// clang-format on

namespace {

std::uintptr_t bytes_a_level(char const* name, void (pass::*given)(node const&, int, bool)) {
  void (pass::* const volatile way)(node const&, int, bool) = given;  // so that no level is inlined
  leaf<1> const last{{1, nullptr}};
  leaf<64> const middle{{64, &last}};
  leaf<64> const top{{64, &middle}};
  pass p{way};
  (p.*way)(middle, 0, true);
  std::uintptr_t const shallow = p.deepest;
  (p.*way)(top, 0, true);
  std::printf("%s: %d bytes a level\n", name, static_cast<int>(shallow - p.deepest));
  return shallow - p.deepest;
}

}  // namespace

int main() {
  std::uintptr_t const matched = bytes_a_level("match", &pass::by_match);
  expect(bytes_a_level("with on_each", &pass::with_on_each) <= 2 * matched, "an on_each at most doubles the stack");
#ifndef __OPTIMIZE__
  expect(bytes_a_level("with guards", &pass::with_guards) <= 2 * matched, "guards at most double the stack");
#else
  std::uintptr_t const most = bytes_a_level("switch", &pass::by_switch) * 3 / 2;
  expect(matched <= most, "a match takes about the stack of a switch");
  expect(bytes_a_level("try_match", &pass::by_try_match) <= most, "a try_match takes about the stack of a switch");
#endif
}
