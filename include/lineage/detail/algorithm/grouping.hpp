// Table compression: classes that rank an argument's specializers alike share a row.
#pragma once

#include <lineage/detail/algorithm/method_set.hpp>

namespace lineage::detail {

/// Whether objects of a class can arrive through a parameter. An abstract class can, as an unlisted subclass or as a
/// bare tag, but it need not have a method.
enum class class_status : unsigned char { absent, abstract, concrete };

struct class_group {
  int profile;  // the specializers in the members' precedence lists, in order
  int witness;  // a member, concrete if any is
  bool concrete;
  int second;  // another concrete member, or none
  int members;
};

struct grouping_view {
  int size;
  int const* group_of;  // for each class, or none
  class_group const* groups;
  pair_node const* profiles;  // (specializer, rest)
};

/// Groups the classes of one argument by their *profile*: the specializers in a class's precedence list. The order of
/// the specializers is part of a profile, so nothing here assumes that the lists are monotonic. Capacity must exceed
/// the number of list nodes.
template <int Capacity>
struct grouping {
  int size;
  int group_of[extent(Capacity)];
  class_group groups[extent(Capacity)];
  pair_table<Capacity> profiles;

  [[nodiscard]] constexpr auto view() const -> grouping_view { return {size, group_of, groups, profiles.nodes}; }

  constexpr void build(precedence_lists const& lists, class_status const* statuses, method_set const& methods,
                       int argument) {
    int const classes = lists.graph.size;
    scratch<use> const uses(classes + 1, use::unused);
    for (int m = 0; m != methods.size; ++m) {
      use& mark = uses.at[methods.of(m)[argument]];
      if (mark != use::exact) mark = methods.facts[m].exact && !methods.facts[m].same ? use::exact : use::shared;
    }
    scratch<summary> const summaries(classes, {});
    summarize(lists, uses.at, summaries.at);

    scratch<int> const group_with(profiles.size + 1, none);
    for (int c = 0; c != classes; ++c) {
      group_of[c] = none;
      if (statuses[c] == class_status::absent) continue;
      int& g = group_with.at[summaries.at[c].profile + 1];
      if (g == none || summaries.at[c].exact) {
        g = size++;
        groups[g] = {summaries.at[c].profile, c, false, none, 0};
      }
      group_of[c] = g;
      ++groups[g].members;
      if (statuses[c] != class_status::concrete) continue;
      if (groups[g].concrete) groups[g].second = c;
      if (!groups[g].concrete) groups[g] = {groups[g].profile, c, true, none, groups[g].members};
    }
  }

 private:
  enum class use { unused, shared, exact };

  struct summary {
    int profile;
    bool exact;
  };

  constexpr auto prepend(int cls, use how, summary rest) -> summary {
    return {profiles.intern(cls, rest.profile), rest.exact || how == use::exact};
  }

  constexpr void summarize(precedence_lists const& lists, use const* uses, summary* out) {
    int const classes = lists.graph.size;
    summary last{none, false};
    if (uses[classes] != use::unused) last = prepend(classes, uses[classes], last);
    scratch<int> const found(classes);
    for (int i = 0; i != classes; ++i) {
      // Once a precedence list reaches the head of another class's list, the rest is that list, which is already
      // summarized.
      int const c = lists.order[i];
      int count = 0;
      int n = c;
      do {
        if (uses[lists.nodes[n].cls] != use::unused) found.at[count++] = lists.nodes[n].cls;
      } while ((n = lists.nodes[n].next) >= classes);
      out[c] = n == none ? last : out[n];
      while (count-- != 0) out[c] = prepend(found.at[count], uses[found.at[count]], out[c]);
    }
  }
};

}  // namespace lineage::detail
