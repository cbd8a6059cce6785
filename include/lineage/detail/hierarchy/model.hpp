// What the rest of the library knows about a hierarchy. Everything here is keyed on the user's name for it, H, which
// keeps symbols short however many classes it has.
#pragma once

#include <lineage/detail/hierarchy/check_hierarchy.hpp>

namespace lineage::detail {

/// What a lineage::hierarchy was given, with one declaration for each class.
template <class Rules, class Declarations, class Spliced>
struct description {
  using rules = Rules;
  using declarations = Declarations;
  using spliced = Spliced;  // the hierarchies within it, at any depth

  static constexpr bool sound = std::is_same_v<hierarchy_verdict<Rules, Declarations>, no_mistake>;
};

template <class Rules, class... Given>
using describe = description<Rules, splice<Given...>, typename flattened<mp_list<Given...>>::hierarchies>;

template <class H>
inline constexpr bool is_sound = H::lineage_description::sound;

/// A hierarchy with a mistake has been reported where it was defined, so code that uses it reports nothing more.
template <class H>
concept sound_hierarchy = a_hierarchy<H> && is_sound<H>;

template <class H>
using hierarchy_mistake =
    if_<sound_hierarchy<H>, void, if_<a_hierarchy<H>, already_reported, mistake::not_a_hierarchy<H>>>;

/// Instantiated in each file that uses a hierarchy. reflect/same_in_all_files.hpp specializes it, to check that all
/// files find the same classes.
template <class H, class Spliced = typename H::lineage_description::spliced>
struct when_used {};

template <class H>
struct model {
  static_assert(sizeof(when_used<H>) != 0);

  using declarations = typename H::lineage_description::declarations;
  using classes = typename declared<declarations>::classes;
  using graph = graph_of_declarations<declarations>;

  using types = classes;  // for name_table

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
    if_<listed_in<H, T>, void, first_non_void<hierarchy_mistake<H>, mistake::class_not_in_hierarchy<T>>>;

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

/// The class and its subclasses, in the order of declaration.
template <class H, int Id>
inline constexpr auto subclass_ids = list_subclasses<capacity_for(model<H>::size)>(model<H>::lists, Id);

template <class H, int Node>
struct listed_from;

template <class H, int Node, class... Front>
struct listed_after {
  using type = boost::mp11::mp_push_front<typename listed_from<H, Node>::type, Front...>;
};

template <class H, int Node, class Places>
struct listed_through;

template <class H, int Node, int... Places>
struct listed_through<H, Node, ints<Places...>>
    : listed_after<H, model<H>::lists.node_after(Node, sizeof...(Places)),
                   class_at<H, model<H>::lists.nodes[model<H>::lists.node_after(Node, Places)].cls>...> {};

/// The classes from a node of a precedence list to its end. A subclass reuses its superclass's list; a long list is
/// taken in strides, which bounds the depth of instantiation.
template <class H, int Node>
struct listed_from : listed_through<H, Node, indices<model<H>::lists.stride_from(Node)>> {};

template <class H>
struct listed_from<H, none> {
  using type = mp_list<>;
};

template <class H, class T>
using precedence_types = typename listed_from<H, class_id<H, T>>::type;

template <class Inner, class... Spliced>
constexpr auto is_among(mp_list<Spliced...>* /*hierarchies*/) -> bool {
  return first_true({std::is_same_v<Inner, Spliced>..., false}) != none;
}

/// Whether Inner is H, or is spliced into it.
template <class H, class Inner>
concept includes_hierarchy = std::is_same_v<H, Inner> ||
                             detail::is_among<Inner>(static_cast<typename H::lineage_description::spliced*>(nullptr));

/// The positions in H of the classes of a list, or `none`.
template <class H, class... Classes>
constexpr auto class_ids(mp_list<Classes...>* /*classes*/) -> array<int, sizeof...(Classes)> {
  return {{class_id<H, Classes>...}};
}

template <class H, class Sub, class Super>
concept declared_subclass =
    listed_in<H, Sub> && listed_in<H, Super> && model<H>::lists.inherits(class_id<H, Sub>, class_id<H, Super>);

}  // namespace lineage::detail
