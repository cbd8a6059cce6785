// A recursive evaluator over one random expression tree, by a generic, by virtual functions and by std::variant.
#include <lineage/lineage.hpp>

#include <variant>

#include "harness.hpp"

namespace bench::evaluator {

using number = std::uint32_t;

enum class operation { add, subtract, multiply };

template <operation Op>
number apply(number a, number b) {
  return Op == operation::add ? a + b : Op == operation::subtract ? a - b : a * b;
}

struct no_base {};

template <class Node, class Base>
struct literal : Base {
  number value = 0;
};

template <class Node, class Base>
struct negation : Base {
  Node const* operand = nullptr;
};

template <class Node, class Base, operation Op>
struct binary : Base {
  Node const* left = nullptr;
  Node const* right = nullptr;
};

/// The five methods, which recurse through the `evaluate` of their kind of node.
template <class Node, class Base>
struct methods {
  template <operation Op>
  static number of_binary(binary<Node, Base, Op> const& node) {
    number const left = evaluate(*node.left);
    return apply<Op>(left, evaluate(*node.right));
  }

  number operator()(literal<Node, Base> const& node) const { return node.value; }
  number operator()(negation<Node, Base> const& node) const { return -evaluate(*node.operand); }
  template <operation Op>
  number operator()(binary<Node, Base, Op> const& node) const {
    return of_binary(node);
  }
};

// With Lineage.

struct syntax;

struct tagged_node : lineage::tagged<syntax> {
  template <class Part>
  using holder = lineage::instance<Part>;
};

template <operation Op>
using tagged_binary = binary<tagged_node, tagged_node, Op>;

struct syntax : lineage::hierarchy<lineage::c3, lineage::abstract<tagged_node>,
                                   lineage::class_<literal<tagged_node, tagged_node>, tagged_node>,
                                   lineage::class_<negation<tagged_node, tagged_node>, tagged_node>,
                                   lineage::class_<tagged_binary<operation::add>, tagged_node>,
                                   lineage::class_<tagged_binary<operation::subtract>, tagged_node>,
                                   lineage::class_<tagged_binary<operation::multiply>, tagged_node>> {};

inline number evaluate(tagged_node const& node);

inline constexpr auto evaluation = lineage::generic<syntax, number(lineage::virtual_<tagged_node const&>)>(
    lineage::on<tagged_node>(methods<tagged_node, tagged_node>{}));

inline number evaluate(tagged_node const& node) { return evaluation(node); }

// With lineage::recursive, and the same classes.

template <operation Op>
constexpr auto recursive_binary = lineage::recursive([](auto self, tagged_binary<Op> const& node) {
  number const left = self(*node.left);
  return apply<Op>(left, self(*node.right));
});

inline constexpr auto recursive_evaluation = lineage::generic<syntax, number(lineage::virtual_<tagged_node const&>)>(
    [](literal<tagged_node, tagged_node> const& node) { return node.value; },
    lineage::recursive([](auto self, negation<tagged_node, tagged_node> const& node) { return -self(*node.operand); }),
    recursive_binary<operation::add>, recursive_binary<operation::subtract>, recursive_binary<operation::multiply>);

// With virtual functions.

template <class Part>
struct overriding;

struct virtual_node {
  template <class Part>
  using holder = overriding<Part>;

  virtual ~virtual_node() = default;
  [[nodiscard]] virtual number evaluate_self() const = 0;
};

inline number evaluate(virtual_node const& node) { return node.evaluate_self(); }

template <class Part>
struct overriding final : Part {
  [[nodiscard]] number evaluate_self() const override { return methods<virtual_node, virtual_node>{}(*this); }
};

// With std::variant.

struct variant_node {
  template <class>
  using holder = variant_node;

  std::variant<literal<variant_node, no_base>, negation<variant_node, no_base>,
               binary<variant_node, no_base, operation::add>, binary<variant_node, no_base, operation::subtract>,
               binary<variant_node, no_base, operation::multiply>>
      part;
};

inline number evaluate(variant_node const& node) { return std::visit(methods<variant_node, no_base>{}, node.part); }

template <class Node, class Base>
class tree {
 public:
  /// The sorted tree is regular; the random one has no pattern to learn.
  explicit tree(order how) : regular_(how == order::sorted), top_(grow(call_count)) {}

  [[nodiscard]] Node const& top() const { return *top_; }

 private:
  std::mt19937 chance_{7};
  std::vector<std::shared_ptr<Node>> owners_;
  bool regular_;
  Node const* top_;

  template <class Part, class Fill>
  Node const* make(Fill fill) {
    auto const node = std::make_shared<typename Node::template holder<Part>>();
    owners_.push_back(node);
    if constexpr (std::is_same_v<Base, no_base>) {
      fill(node->part.template emplace<Part>());
    } else {
      fill(*node);
    }
    return node.get();
  }

  /// A subtree with exactly `size` nodes.
  Node const* grow(std::size_t size) {
    if (size == 1)
      return make<literal<Node, Base>>([&](auto& node) { node.value = static_cast<number>(chance_() % 9 + 1); });
    if (size == 2) return make<negation<Node, Base>>([&](auto& node) { node.operand = grow(1); });
    std::size_t const left = regular_ ? (size - 1) / 2 : 1 + chance_() % (size - 2);
    auto const fill = [&](auto& node) {
      node.left = grow(left);
      node.right = grow(size - 1 - left);
    };
    switch (regular_ ? size % 7 % 3 : chance_() % 3) {
      case 0:
        return make<binary<Node, Base, operation::add>>(fill);
      case 1:
        return make<binary<Node, Base, operation::subtract>>(fill);
      default:
        return make<binary<Node, Base, operation::multiply>>(fill);
    }
  }
};

constexpr auto by_evaluate = [](auto const& top) { return evaluate(top); };
constexpr auto by_recursive = [](tagged_node const& top) { return recursive_evaluation(top); };

template <class Node, class Base, class Evaluate = decltype(by_evaluate)>
bool add_tree(std::string const& name) {
  return add_orders(name, {order::sorted, order::random}, [](benchmark::State& state, order how) {
    tree<Node, Base> const expression(how);
    time_passes(state, [&] {
      Node const* top = &expression.top();
      benchmark::DoNotOptimize(top);
      return Evaluate{}(*top);
    });
  });
}

[[maybe_unused]] static bool const added =
    add_tree<tagged_node, tagged_node>("evaluator/tagged") &&
    add_tree<tagged_node, tagged_node, decltype(by_recursive)>("evaluator/recursive") &&
    add_tree<virtual_node, virtual_node>("evaluator/virtual call") &&
    add_tree<variant_node, no_base>("evaluator/std::visit");

}  // namespace bench::evaluator
