// What C++ says about the classes that the hierarchy places under one class, the root of a parameter.
#pragma once

#include <lineage/detail/algorithm/grouping.hpp>
#include <lineage/detail/mistake/classes.hpp>
#include <lineage/detail/source/kind_cases.hpp>

namespace lineage::detail {

struct cpp_facts {
  bool complete;
  bool abstract;
  bool derived;
  bool behind_virtual_base;
};

/// What C++ says about T. The template depends on Root as well, so that a class that was incomplete when asked about
/// under one root can be complete under the next.
template <class Root, class T, class = void>
struct cpp_class {
  using if_complete = void;
  static constexpr cpp_facts facts{};
};

template <class Root, class T>
struct cpp_class<Root, T, decltype(void(sizeof(T)))> {
  using if_complete = T;
  static constexpr cpp_facts facts{true, LINEAGE_DETAIL_IS_ABSTRACT(T), derives<T, Root>,
                                   derives<T, Root> && !casts_down<Root, T>};
};

template <class Root, class... Ts>
auto complete_among(mp_list<Ts...>*) -> mp_list<typename cpp_class<Root, Ts>::if_complete...>;

/// The list, with void in place of the incomplete classes.
template <class Root, class List>
using only_complete = decltype(detail::complete_among<Root>(static_cast<List*>(nullptr)));

/// The precedence list of T, with void in place of the incomplete classes. A constrained specialization of a trait such
/// as kinds cannot be asked about an incomplete class.
template <class H, class T>
using complete_ancestors = only_complete<T, precedence_types<H, T>>;

template <class... Ancestors>
auto kinds_root_among(mp_list<Ancestors...>*)
    -> type_at<mp_list<Ancestors..., void>, first_true({has_kinds<Ancestors>..., true})>;

/// The nearest ancestor that kinds is specialized for, or void.
template <class H, class T>
using kinds_root = decltype(detail::kinds_root_among(static_cast<complete_ancestors<H, T>*>(nullptr)));

template <class Root, class... Ts>
constexpr auto facts_among(mp_list<Ts...>* /*classes*/) -> array<cpp_facts, sizeof...(Ts)> {
  return {{cpp_class<Root, Ts>::facts...}};
}

template <class H, class Root>
inline constexpr auto class_facts = detail::facts_among<Root>(static_cast<typename model<H>::classes*>(nullptr));

template <class H, class Root>
constexpr auto is_concrete(int cls) -> bool {
  return !model<H>::graph::value.declared_abstract[cls] && !class_facts<H, Root>.at[cls].abstract;
}

/// What holds of the subclasses of one root.
template <int Classes>
struct subtree_facts {
  class_status statuses[extent(Classes)];
  int first_incomplete;      // among the concrete subclasses, or none
  int first_not_derived;     // the first concrete subclass whose objects do not derive from the root in C++, or none
  int first_behind_virtual;  // a subclass that static_cast cannot reach, or none
  bool all_derived;          // whether all subclasses derive from the root in C++, even the abstract
};

/// `objects` has the facts of each class's objects.
template <class H, class Root>
constexpr auto summarize_subtree(cpp_facts const* objects) -> subtree_facts<model<H>::size> {
  subtree_facts<model<H>::size> out{{}, none, none, none, true};
  auto const& members = subclass_ids<H, class_id<H, Root>>;
  for (int i = 0; i != members.size; ++i) {
    int const c = members.at[i];
    cpp_facts const found = objects[c];
    if (is_concrete<H, Root>(c)) {
      out.statuses[c] = class_status::concrete;
      if (!found.complete && out.first_incomplete == none) out.first_incomplete = c;
      if (!found.derived && out.first_not_derived == none) out.first_not_derived = c;
    } else if (found.derived) {
      out.statuses[c] = class_status::abstract;
    }
    if (found.behind_virtual_base && out.first_behind_virtual == none) out.first_behind_virtual = c;
    if (!found.derived) out.all_derived = false;
  }
  return out;
}

template <class H, class Root>
inline constexpr auto plain_subtree = summarize_subtree<H, Root>(class_facts<H, Root>.at);

/// `objects` is the C++ class of the objects of each class of H. That is the class itself, unless kinds says otherwise.
template <class H, class Root>
struct subtree {
  using objects = typename model<H>::classes;
  static constexpr auto const& facts = plain_subtree<H, Root>;
};

/// The C++ class of the objects of each class of H, according to kinds<Base>.
template <class H, class Base>
struct objects_by_kinds : std::type_identity<typename model<H>::classes> {};

template <class H, well_formed_kinds Base>
struct objects_by_kinds<H, Base> : with_kind_objects<H, typename kinds<Base>::cases> {};

/// The C++ class of the objects of T, where Root is a mixin. No specialization of kinds covers the mixin itself, but
/// each of its subclasses may be covered, and not all by the same specialization.
template <class H, class Root, int Id, class T,
          bool = plain_subtree<H, Root>.statuses[Id] == class_status::concrete && !class_facts<H, Root>.at[Id].derived>
struct object_under_mixin : std::type_identity<T> {};

template <class H, class Root, int Id, class T>
struct object_under_mixin<H, Root, Id, T, true> {
  using type = type_at<typename objects_by_kinds<H, kinds_root<H, T>>::type, Id>;
};

template <class H, class Root, class Classes = typename model<H>::classes, class Ids = indices<model<H>::size>>
struct objects_under_mixin;

template <class H, class Root, class... Ts, int... Ids>
struct objects_under_mixin<H, Root, mp_list<Ts...>, ints<Ids...>> {
  using type = mp_list<typename object_under_mixin<H, Root, Ids, Ts>::type...>;
};

// Instantiating kinds for a class forbids specializing it later. So kinds is consulted only where some subclass does
// not derive from Root in C++.
template <class H, class Root>
  requires(!plain_subtree<H, Root>.all_derived)
struct subtree<H, Root> {
  using objects = typename if_<is_void<kinds_root<H, Root>>, objects_under_mixin<H, Root>,
                               objects_by_kinds<H, kinds_root<H, Root>>>::type;
  static constexpr auto facts =
      summarize_subtree<H, Root>(detail::facts_among<Root>(static_cast<objects*>(nullptr)).at);
};

template <class H, class Root, int Id>
using object_at = type_at<typename subtree<H, Root>::objects, Id>;

/// Whether an object's distance from its Root subobject must travel with it.
template <class H, class Root>
inline constexpr bool needs_offset = subtree<H, Root>::facts.first_behind_virtual != none;

/// Why a pointer to Derived does not convert to a pointer to Base.
template <class Derived, class Base>
using base_mistake = if_<!LINEAGE_DETAIL_IS_BASE_OF(Base, Derived), mistake::not_a_base<Derived, Base>,
                         if_<derives_openly<Derived, Base>, mistake::ambiguous_base<Derived, Base>,
                             mistake::inaccessible_base<Derived, Base>>>;

struct nearest_base {
  int cls;      // or none
  bool single;  // whether every other listed base is an ancestor of `cls`
};

template <class H, class T, class... Classes>
constexpr auto find_nearest_base(mp_list<Classes...>* /*classes*/) -> nearest_base {
  bool const is_base[] = {derives<T, Classes>..., false};
  precedence_lists const& lists = model<H>::lists;
  nearest_base out{none, true};
  for (int c = 0; c != model<H>::size; ++c) {
    if (is_base[c] && (out.cls == none || lists.length[c] > lists.length[out.cls])) out.cls = c;
  }
  for (int c = 0; c != model<H>::size; ++c) {
    if (is_base[c] && !lists.inherits(out.cls, c)) out.single = false;
  }
  return out;
}

/// The most specific listed base of a class that H does not list.
template <class H, class T>
inline constexpr nearest_base nearest_listed_base =
    detail::find_nearest_base<H, T>(static_cast<typename model<H>::classes*>(nullptr));

template <class H, class T>
struct listed_class : std::type_identity<T> {};

template <sound_hierarchy H, class T>
  requires(!listed_in<H, T> && nearest_listed_base<H, T>.cls != none)
struct listed_class<H, T> : std::type_identity<class_at<H, nearest_listed_base<H, T>.cls>> {};

/// T if the hierarchy lists it; for an `instance` or a mock, its most specific listed base.
template <class H, class T>
using listed_class_t = typename listed_class<H, std::remove_cv_t<T>>::type;

}  // namespace lineage::detail
