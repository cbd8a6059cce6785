// One argument beside a virtual call, and three beside std::visit.
#include "tree.hpp"

namespace bench {
namespace {

template <class F>
constexpr auto list_unary() {
  return list_of(
      [](leaf<F, 0> const& a) { return a.size * a.size; }, [](leaf<F, 1> const& a) { return a.size + a.weight; },
      [](leaf<F, 2> const& a) { return a.size ^ a.value; }, [](leaf<F, 3> const& a) { return (a.size << 2) - a.value; },
      [](leaf<F, 4> const& a) { return a.weight | a.size; }, [](leaf<F, 5> const& a) { return a.size * 3 + 1; },
      [](leaf<F, 6> const& a) { return a.weight & a.value; }, [](leaf<F, 7> const& a) { return a.value >> 1; });
}

template <class F>
constexpr auto list_ternary() {
  return list_of(
      [](leaf<F, 0> const& a, leaf<F, 0> const& b, leaf<F, 0> const& c) { return a.size * b.size + c.size; },
      [](leaf<F, 1> const& a, group<F, 1> const& b, leaf<F, 7> const& c) { return (a.size ^ b.weight) - c.size; },
      [](group<F, 0> const& a, group<F, 0> const& b, root<F> const& c) { return a.weight - b.weight + c.value; },
      [](group<F, 0> const& a, group<F, 1> const& b, group<F, 2> const& c) { return (a.weight & b.value) | c.weight; },
      [](group<F, 1> const& a, root<F> const& b, group<F, 0> const& c) { return a.weight * b.value ^ c.weight; },
      [](group<F, 1> const& a, root<F> const& b, group<F, 1> const& c) { return (a.value >> 1) + b.value + c.weight; },
      [](group<F, 2> const& a, root<F> const& b, root<F> const& c) { return ~a.weight + b.value * c.value; },
      [](root<F> const& a, root<F> const& b, root<F> const& c) { return a.value + b.value * 5 - c.value; });
}

template <class F>
constexpr auto unary = generic_of<F, int(by_root<F>)>(list_unary<F>());

constexpr auto ternary =
    generic_of<with_tag, int(by_root<with_tag>, by_root<with_tag>, by_root<with_tag>)>(list_ternary<with_tag>());

}  // namespace

// Outside the anonymous namespace, as in a program of several files, where the compiler cannot list the overriders.
struct measurable : polymorphic_base {
  [[nodiscard]] virtual int measure() const = 0;
};

struct with_virtual_call : flavour<measurable> {};

template <class Leaf>
struct measured final : Leaf {
  [[nodiscard]] int measure() const override {
    return boost::mp11::mp_rename<decltype(list_unary<with_virtual_call>()), overloaded>{}(*this);
  }
};

[[maybe_unused]] static bool const added =
    add<leaves<with_virtual_call, measured>, 1>("one argument/virtual call",
                                                [](auto const& call) { return call[0]->measure(); }) &&
    add<tagged_leaves, 1>("one argument/tagged", [](auto const& call) { return unary<with_tag>(*call[0]); }) &&
    add<leaves<with_rtti>, 1>("one argument/RTTI", [](auto const& call) { return unary<with_rtti>(*call[0]); }) &&
    add<tagged_leaves, 3>("three arguments/tagged",
                          [](auto const& call) { return ternary(*call[0], *call[1], *call[2]); }) &&
    add<variant_leaves, 3>("three arguments/std::visit", [](auto const& call) {
      return std::visit(boost::mp11::mp_rename<decltype(list_ternary<plain>()), overloaded>{}, *call[0], *call[1],
                        *call[2]);
    });

}  // namespace bench
