// Turns what a hierarchy was given into one declaration for each class.
#pragma once

#include <lineage/detail/hierarchy/flatten.hpp>

namespace lineage::detail {

template <class Element>
struct mentioned {
  static constexpr origin from = declaration<Element>::well_formed::value ? origin::own : origin::malformed;
  using declared_as = Element;
};

template <origin From, class Declaration>
struct mentioned<mention<From, Declaration>> {
  static constexpr origin from = From;
  using declared_as = Declaration;
};

template <int Count>
struct merged_mentions {
  int_list<Count> winners;        // the mention that declares each class, in the order of first mention
  int must_equal[extent(Count)];  // for each mention, the mention that it must equal; Count for a sure clash
  bool deduces;
};

/// Which of two mentions of a class wins. From strongest to weakest: an explicit declaration, a deduced class, a
/// reflected class, and a case of `kinds`.
constexpr auto strength_of(origin from) -> int {
  return from == origin::kind_case ? 0 : from == origin::reflected ? 1 : from == origin::deduced ? 2 : 3;
}

/// `first[m]` is the first mention of the class that mention m names.
template <int Count>
constexpr auto merge_mentions(origin const* from, int const* first) -> merged_mentions<Count> {
  merged_mentions<Count> out{};
  int winner[extent(Count)]{};
  bool has_own[extent(Count)]{};
  for (int m = 0; m != Count; ++m) {
    int& best = winner[first[m]];
    if (first[m] == m || strength_of(from[m]) > strength_of(from[best])) best = m;
    out.must_equal[m] = strength_of(from[m]) == strength_of(from[best]) ? best : m;
    if (from[m] == origin::own && has_own[first[m]]) out.must_equal[m] = Count;
    if (from[m] == origin::own) has_own[first[m]] = true;
    out.deduces = out.deduces || from[m] == origin::deduced || from[m] == origin::kind_case;
  }
  for (int m = 0; m != Count; ++m) {
    if (first[m] == m) out.winners.push(winner[m]);
  }
  return out;
}

template <class Classes, class Mention>
struct resolved_mention : std::type_identity<typename mentioned<Mention>::declared_as> {};

template <class Classes, class T>
struct resolved_mention<Classes, mention<origin::deduced, class_<T>>> : deduced_declaration<Classes, false, T> {};

template <class Classes, class T>
struct resolved_mention<Classes, mention<origin::deduced, abstract<T>>> : deduced_declaration<Classes, true, T> {};

template <class Classes, class T>
struct resolved_mention<Classes, mention<origin::kind_case, class_<T>>> : deduced_declaration<Classes, false, T> {};

template <class Mention>
using mentioned_class = typename declaration<typename mentioned<Mention>::declared_as>::type;

template <class Classes, class... Mentions>
auto resolve_mentions(mp_list<Mentions...>*) -> mp_list<typename resolved_mention<Classes, Mentions>::type...>;

template <class Mentions, class Positions = indices<length_of<Mentions>>>
struct merging;

template <class... Mentions, int... Is>
struct merging<mp_list<Mentions...>, ints<Is...>> {
  using classes = mp_list<mentioned_class<Mentions>...>;
  using declarations = mp_list<typename mentioned<Mentions>::declared_as..., void>;

  static constexpr auto merged = merge_mentions<sizeof...(Is)>(
      array<origin, sizeof...(Is)>{{mentioned<Mentions>::from...}}.at, first_positions<classes>().at);
  static constexpr auto winners = merged.winners;
  static constexpr int clash = first_true({!LINEAGE_DETAIL_IS_SAME(typename mentioned<Mentions>::declared_as,
                                                                   type_at<declarations, merged.must_equal[Is]>)...,
                                           false});
};

template <class Mentions>
constexpr auto merge() {
  using merged = merging<Mentions>;
  using classes = typename merged::classes;
  if constexpr (merged::clash != none) {
    return mp_list<refused_declaration<mistake::class_declared_twice<type_at<classes, merged::clash>>>>{};
  } else if constexpr (merged::merged.deduces && merged::winners.size > max_deduced_classes) {
    return mp_list<refused_declaration<mistake::too_many_classes_to_deduce<int_<merged::winners.size>>>>{};
  } else {
    return decltype(detail::resolve_mentions<types_at<classes, ints_in<merged::winners>>>(
        static_cast<types_at<Mentions, ints_in<merged::winners>>*>(nullptr))){};
  }
}

template <class... Elements>
constexpr auto declarations_among(mp_list<Elements...>* /*flat*/) {
  using flat = mp_list<Elements...>;
  if constexpr (first_malformed<flat>::value == none) {
    return flat{};
  } else if constexpr (constexpr int bad = first_true({(mentioned<Elements>::from == origin::malformed)..., false});
                       bad != none) {
    return mp_list<type_at<flat, bad>>{};
  } else {
    return decltype(merge<flat>()){};
  }
}

/// One declaration for each class, or a list with an element that check_hierarchy.hpp refuses.
template <class... Given>
using splice = decltype(detail::declarations_among(static_cast<typename flattened<mp_list<Given...>>::type*>(nullptr)));

}  // namespace lineage::detail
