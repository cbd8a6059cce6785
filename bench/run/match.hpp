// The classes of the match workloads: 60 under one root, of which ten have objects.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <lineage/match.hpp>
#include <lineage/variant.hpp>

#include "harness.hpp"

namespace bench::matching {

struct numbered {
  int kind = 0;
  int value = 0;
};

struct polymorphic : numbered {
  virtual ~polymorphic() = default;
};

template <class Root, int N>
struct node : Root {
  int field = 0;
};

template <int... Ns>
struct family {
  using cases = boost::mp11::mp_list<lineage::kind<Ns, node<numbered, Ns>>...>;
  using variant = std::variant<node<numbered, Ns>...>;
};

template <int... Ns>
auto family_from(std::integer_sequence<int, Ns...>) -> family<Ns...>;

template <int Count>
using family_of = decltype(family_from(std::make_integer_sequence<int, Count>{}));

/// `Subject` is a root, or a variant of the classes under `numbered`.
template <class Subject>
struct subjects {
  static constexpr std::size_t classes = 10;
  using handle = Subject const*;

  std::vector<std::shared_ptr<Subject const>> kept;

  handle make(std::size_t n) {
    boost::mp11::mp_with_index<classes>(n % classes, [&](auto kind) {
      using made = node<std::conditional_t<std::is_polymorphic_v<Subject>, polymorphic, numbered>, int{kind}>;
      made object;
      object.kind = kind;
      object.value = static_cast<int>(n);
      object.field = static_cast<int>(3 * n);
      kept.push_back(std::make_shared<std::conditional_t<std::is_base_of_v<Subject, made>, made, Subject>>(object));
    });
    return kept.back().get();
  }
};

template <class... Arms>
struct overloaded : Arms... {
  using Arms::operator()...;
};

template <class... Arms>
overloaded(Arms...) -> overloaded<Arms...>;

}  // namespace bench::matching

template <>
struct lineage::kinds<bench::matching::numbered> {
  static int of(bench::matching::numbered const& n) { return n.kind; }
  using cases = bench::matching::family_of<60>::cases;
};
