// From the number of an entry of the table to its code. Generics of one shape share all but the last step, which puts
// in their own methods.
#pragma once

#include <lineage/detail/call/effective_method.hpp>
#include <lineage/detail/table/dispatch_table.hpp>

namespace lineage::detail {

/// The chain and exact classes of entry E of a stage of the table. The numbers after the last entry are failures.
template <class Plan, class Table, int E, bool = (E < Table::value.keys.size)>
struct entry_pattern {
  using chain = typename pattern_at<Plan, Table, Table::value.keys.nodes[E].head>::type;
  using classes = typename exact_classes<Plan, Table::value.keys.nodes[E].tail>::type;

  static constexpr bool starts_with_next =
      surely_takes_next(Plan::methods.facts[Table::value.lists.nodes[Table::value.keys.nodes[E].head].head]);
};

template <class Plan, class Table, int E>
struct entry_pattern<Plan, Table, E, false> {
  using chain = fixed_pattern<failing<E != dispatch_table<Plan>::no_entry ? failure::inexact
                                      : Table::value.has_gap              ? failure::no_entry
                                                                          : failure::unknown_class>>;
  using classes = void;

  static constexpr bool starts_with_next = false;
};

/// The method_calls shared by all the methods that have the same method_reader and the same rest of the chain.
template <class Context, class Infos, class Reader, bool Alone, class Rest, class... Hidden>
struct shared_calls
    : calls_for<Context, typename Reader::traits, typename Reader::input_list,
                mp_list<typename Hidden::template with<Infos>...>, typename Rest::template with<Infos>, void, Alone> {};

/// `of` is the code of a chain's pattern, for the methods of one generic.
template <class Pattern, class Classes, bool Alone, bool Ordinary>
struct pattern_code {
  template <class Context, class Infos>
  using of = effective_method<Context, typename Pattern::template with<Infos>, Classes, Alone>;
};

/// A shortcut for an ordinary generic. It finds the same code without instantiating effective_method for each method.
template <class Path, class Rest, class... Hidden, bool Alone>
struct pattern_code<link_pattern<method_number<Path, false>, Rest, Hidden...>, void, Alone, true> {
  template <class Context, class Infos, class Info = typename Path::template in<Infos>>
  using of = typename shared_calls<Context, Infos, typename Info::reader, Alone, Rest,
                                   Hidden...>::type::template of<typename Info::call>;
};

/// `Ordinary` if no method is an on_method, and no argument move-only.
template <class Plan, bool SharingMatters, bool Ordinary>
struct entry_codes {
  template <int E>
  struct at : pattern_code<typename entry_pattern<Plan, tabulated<Plan>, E>::chain,
                           typename entry_pattern<Plan, tabulated<Plan>, E>::classes,
                           !(entry_pattern<Plan, tabulated<Plan>, E>::starts_with_next && SharingMatters), Ordinary> {};
};

}  // namespace lineage::detail
