// For stepping.py. From each line that is marked `from X`, a step must lead to the line that is marked `to X`.
#include <lineage/lineage.hpp>
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

struct node {
  virtual ~node() = default;
};

template <int N>
struct leaf : node {};

// clang-format off
#define FIVE(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4)
#define THIRTY(X) FIVE(X, 1) FIVE(X, 2) FIVE(X, 3) FIVE(X, 4) FIVE(X, 5) FIVE(X, 6)
#define CLASS(n) leaf<n>,
#define ARM(n) [&](leaf<n> const&) { return depth + (n); },
#define METHOD(n) [](leaf<n> const&) { return (n); },

struct nodes : lineage::hierarchy<lineage::c3, lineage::deduced<node, THIRTY(CLASS) leaf<1>>> {};

struct printer {
  int depth = 1;

  int without_arm(node const& n) const {
    lineage::try_match(n)(  // from a match that has no arm
        [&](leaf<10> const&) {});
    return depth - 1;  // to a match that has no arm
  }

  int by_rtti(node const& n) const {
    return lineage::match(n)(  // from a long match
        THIRTY(ARM)
        [&](leaf<1> const&) {
          return depth;  // to a long match
        },
        [](node const&) { return 0; });
  }

  int by_variant(std::variant<int, char, long> const& v) const {
    return lineage::match(v)(  // from a template arm
        lineage::on_each<int>([](auto) { return 0; }),
        [&](auto) {
          return depth;  // to a template arm
        });
  }
};

constexpr auto large = lineage::generic<nodes, int(lineage::virtual_<node const&>)>(
    THIRTY(METHOD)
    [](node const&) {
      return 1;  // to the next method
    },
    [](auto next, leaf<1> const&) {
      int const own = 0;  // to a large generic
      return next() + own;  // from the next method
    });

int main() {
  leaf<1> const object;
  int sum = large(object);  // from a large generic
  sum += printer().by_rtti(object) + printer().by_variant('c') + printer().without_arm(object);
  return sum == 3 ? 0 : 1;
}
// clang-format on
