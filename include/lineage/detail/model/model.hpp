// What the rest of the library knows about a hierarchy. Everything here is keyed on the user's name for it, H, which
// keeps symbols short however many classes it has.
#pragma once

#include <lineage/detail/model/check_hierarchy.hpp>

namespace lineage::detail {

/// What a lineage::hierarchy was given, with nested lists spliced in.
template <class Rules, class Declarations>
struct description {
  using rules = Rules;
  using declarations = Declarations;
};

template <class H>
concept a_hierarchy = requires { typename H::lineage_description; };

/// A hierarchy with a mistake has been reported where it was defined; its users say no more.
template <class H>
concept sound_hierarchy =
    a_hierarchy<H> &&
    std::is_same_v<
        hierarchy_verdict<typename H::lineage_description::rules, typename H::lineage_description::declarations>,
        no_mistake>;

/// Stands in for a mistake that has been reported already.
struct already_reported {};

template <class H>
using hierarchy_mistake =
    std::conditional_t<sound_hierarchy<H>, void,
                       std::conditional_t<a_hierarchy<H>, already_reported, mistake::not_a_hierarchy<H>>>;

template <class H>
struct model {
  using declarations = typename H::lineage_description::declarations;
  using classes = typename declared<declarations>::classes;
  using graph = graph_of_declarations<declarations>;

  static constexpr rule_set rules = rules_named<typename H::lineage_description::rules>;
  static constexpr int size = length_of<classes>;
  static constexpr int list_nodes = size + linearized<rules, graph>::value.extra_nodes;
  static constexpr precedence_lists lists = lists_from<rules, graph>;
};

template <class H, int Id>
using class_at = type_at<typename model<H>::classes, Id>;

/// The position of T among the declarations, or `none`.
template <class H, class T>
inline constexpr int class_id = index_in<typename model<H>::classes, T>::value;

template <class H, class T>
concept listed_in = sound_hierarchy<H> && (class_id<H, T> != none);

/// Void if T is a class of H.
template <class H, class T>
using lookup_mistake =
    std::conditional_t<listed_in<H, T>, void, first_non_void<hierarchy_mistake<H>, mistake::class_not_in_hierarchy<T>>>;

template <int Capacity>
constexpr auto list_precedence(precedence_lists const& lists, int cls) -> int_list<Capacity> {
  int_list<Capacity> out{};
  for (int n = cls; n != none; n = lists.nodes[n].next) out.at[out.size++] = lists.nodes[n].cls;
  return out;
}

template <int Capacity>
constexpr auto list_subclasses(precedence_lists const& lists, int cls) -> int_list<Capacity> {
  bool marks[extent(Capacity)]{};
  lists.mark_subclasses(cls, marks);
  int_list<Capacity> out{};
  for (int c = 0; c != lists.graph.size; ++c) {
    if (marks[c]) out.push(c);
  }
  return out;
}

template <class H, int Id>
inline constexpr auto precedence_ids = list_precedence<capacity_for(model<H>::size)>(model<H>::lists, Id);

/// The class and its subclasses, in the order of declaration.
template <class H, int Id>
inline constexpr auto subclass_ids = list_subclasses<capacity_for(model<H>::size)>(model<H>::lists, Id);

template <class H, class T>
using precedence_types = types_at<typename model<H>::classes, precedence_ids<H, class_id<H, T>>>;

template <class H, class Sub, class Super>
concept declared_subclass =
    listed_in<H, Sub> && listed_in<H, Super> && model<H>::lists.inherits(class_id<H, Sub>, class_id<H, Super>);

}  // namespace lineage::detail
