// The classes of the core workload: a root, three groups and eight leaves, in one flavour for each technique.
#pragma once

#include <boost/mp11/algorithm.hpp>
#include <boost/variant2/variant.hpp>
#include <lineage/memory.hpp>
#include <lineage/variant.hpp>

#include "harness.hpp"

namespace bench {

/// A flavour names the base of the root, and says whether inheritance is virtual.
template <class Base, bool Virtual = false>
struct flavour {
  using base = Base;
  static constexpr bool is_virtual = Virtual;
};

template <class Base>
struct virtually : virtual Base {};

template <class Flavour, class Base>
using inherit = std::conditional_t<Flavour::is_virtual, virtually<Base>, Base>;

template <class Flavour>
struct root : Flavour::base {
  int value = 0;
};

template <class Flavour, int Group>
struct group : inherit<Flavour, root<Flavour>> {
  int weight = 0;
};

template <class Flavour, int Leaf>
struct leaf : inherit<Flavour, group<Flavour, Leaf / 3>> {
  int size = 0;
};

inline constexpr int leaf_count = 8;

template <class F, int Leaf>
using leaf_declaration = lineage::class_<leaf<F, Leaf>, group<F, Leaf / 3>>;

template <class F>
struct classes : lineage::hierarchy<lineage::c3, lineage::abstract<root<F>>, lineage::abstract<group<F, 0>, root<F>>,
                                    lineage::abstract<group<F, 1>, root<F>>, lineage::abstract<group<F, 2>, root<F>>,
                                    leaf_declaration<F, 0>, leaf_declaration<F, 1>, leaf_declaration<F, 2>,
                                    leaf_declaration<F, 3>, leaf_declaration<F, 4>, leaf_declaration<F, 5>,
                                    leaf_declaration<F, 6>, leaf_declaration<F, 7>> {};

struct empty_base {};

struct polymorphic_base {
  virtual ~polymorphic_base() = default;
};

struct kind_base {
  int kind = 0;
};

struct plain : flavour<empty_base> {};
struct with_tag : flavour<lineage::tagged<classes<with_tag>>> {};
struct with_kind : flavour<kind_base> {};
struct with_sparse_kind : flavour<kind_base> {};
struct with_rtti : flavour<polymorphic_base> {};
struct with_virtual_bases : flavour<polymorphic_base, true> {};

template <class F>
constexpr int kind_of(int leaf_number) {
  return std::is_same_v<F, with_sparse_kind> ? leaf_number * leaf_number * 1009 - 5000 : leaf_number;
}

template <class F>
struct kinds_of_tree {
  template <class Leaf>
  using case_for = lineage::kind<kind_of<F>(Leaf::value), leaf<F, Leaf::value>>;
  using cases = boost::mp11::mp_transform<case_for, boost::mp11::mp_iota_c<leaf_count>>;
  static int of(root<F> const& object) { return object.kind; }
};

/// Makes the leaves as `Wrap<leaf>` on the heap, and hands them out as `Handle`s.
template <class F, template <class> class Wrap = std::type_identity_t, class Handle = root<F> const*>
struct leaves {
  using handle = Handle;
  static constexpr std::size_t classes = leaf_count;
  std::vector<std::shared_ptr<void>> owners;

  Handle make(std::size_t n) {
    return boost::mp11::mp_with_index<leaf_count>(n % classes, [&](auto number) -> Handle {
      auto const object = std::make_shared<Wrap<leaf<F, number>>>();
      if constexpr (std::is_base_of_v<root<F>, Wrap<leaf<F, number>>>) {
        fill<number>(*object, n);
      } else {
        fill<number>(object->template emplace<number>(), n);
      }
      owners.push_back(object);
      if constexpr (std::is_convertible_v<decltype(object), Handle>) {
        return object;
      } else {
        return object.get();
      }
    });
  }

  template <int Leaf>
  static void fill(leaf<F, Leaf>& object, std::size_t n) {
    if constexpr (std::is_same_v<typename F::base, kind_base>) object.kind = kind_of<F>(Leaf);
    object.size = static_cast<int>(n) + 5;
    object.value = object.size * 7 + 1;
    object.weight = object.size * 3 + 2;
  }
};

template <template <class...> class Variant>
using any_leaf = Variant<leaf<plain, 0>, leaf<plain, 1>, leaf<plain, 2>, leaf<plain, 3>, leaf<plain, 4>, leaf<plain, 5>,
                         leaf<plain, 6>, leaf<plain, 7>>;

template <class>
using std_variant = any_leaf<std::variant>;

template <class>
using boost_variant = any_leaf<boost::variant2::variant>;

using tagged_leaves = leaves<with_tag, lineage::instance>;
using variant_leaves = leaves<plain, std_variant, std_variant<void> const*>;

template <class... Fs>
struct overloaded : Fs... {
  using Fs::operator()...;
};

template <class... Lambdas>
constexpr boost::mp11::mp_list<Lambdas...> list_of(Lambdas... /*lambdas*/) {
  return {};
}

/// The generic over a flavour's root, with the methods of an mp_list.
template <class F, class Signature, class... Options, class... Methods>
constexpr auto generic_of(boost::mp11::mp_list<Methods...> /*methods*/) {
  return lineage::generic<classes<F>, Signature, Options...>(Methods{}...);
}

template <class F>
using by_root = lineage::virtual_<root<F> const&>;

}  // namespace bench

template <>
struct lineage::kinds<bench::root<bench::with_kind>> : bench::kinds_of_tree<bench::with_kind> {};

template <>
struct lineage::kinds<bench::root<bench::with_sparse_kind>> : bench::kinds_of_tree<bench::with_sparse_kind> {};
