// The full path: gives each entry of a generic's table its code. Generics of one shape share all but the last step,
// which puts in their own methods.
#pragma once

#include <lineage/detail/call/dispatcher.hpp>

namespace lineage::detail {

/// What is known of a generic before its table is filled. Its methods must have no mistake.
template <class Signature, class Options, class Bundle>
struct generic_parts {
  using signature = Signature;
  using options = Options;
  using methods = Bundle;
  using infos = typename paged<typename method_list<Signature, Bundle>::infos>::top;
  using plan_type = plan_for<Signature, Options, method_list<Signature, Bundle>>;

  using state = typename Signature::policy::template state_for<Signature, typename Bundle::store_type>;
  using context =
      context_for<Signature, Options,
                  if_<(plan_type::flags & recursive_flag) != 0,
                      typename Signature::policy::template recursive_state_for<Signature, state,
                                                                               typename first_of_newest<Bundle>::type>,
                      state>,
                  closed_failure<typename plan_type::domains>>;
  using is_ordinary = std::bool_constant<(plan_type::flags & on_flag) == 0 && !argument_list<Signature>::has_move_only>;
};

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
  using chain = fixed_pattern<
      failing<E != dispatch_table<Plan>::no_entry ? failure::inexact : failure_past_entries(Table::value.has_gap)>>;
  using classes = void;

  static constexpr bool starts_with_next = false;
};

/// The calls_for shared by all the methods that have the same method_reader and the same rest of the chain.
template <class Context, class Infos, class Reader, bool Alone, class Rest, class... Hidden>
struct shared_calls : calls_for<Context, typename Reader::traits, typename Reader::input_list,
                                mp_list<typename Hidden::template with<Infos>...>, typename Rest::template with<Infos>,
                                void, Alone>::type {};

/// `of` is the code of a chain's pattern, for the methods of one generic.
template <class Pattern, class Classes, bool Alone, bool Ordinary>
struct pattern_code {
  template <class Context, class Infos>
  using of = effective_method<Context, typename Pattern::template with<Infos>, Classes, Alone>;

  template <class Context, class Infos>
  using in_switch = call_of_code<of<Context, Infos>>;
};

/// A shortcut for an ordinary generic. It finds the same code without instantiating effective_method for each method.
template <class Path, class Rest, class... Hidden, bool Alone>
struct pattern_code<link_pattern<method_number<Path, false>, Rest, Hidden...>, void, Alone, true> {
  template <class Context, class Infos, class Info = typename Path::template in<Infos>>
  using of = typename shared_calls<Context, Infos, typename Info::reader, Alone, Rest,
                                   Hidden...>::template code<typename Info::call>;

  template <class Context, class Infos, class Info = typename Path::template in<Infos>>
  using in_switch = typename shared_calls<Context, Infos, typename Info::reader, Alone, Rest,
                                          Hidden...>::template in_switch<typename Info::call>;
};

/// `Ordinary` if no method is an on_method, and no argument move-only.
template <class Plan, bool SharingMatters, bool Ordinary>
struct entry_codes {
  template <int E>
  struct at : pattern_code<typename entry_pattern<Plan, tabulated<Plan>, E>::chain,
                           typename entry_pattern<Plan, tabulated<Plan>, E>::classes,
                           !(entry_pattern<Plan, tabulated<Plan>, E>::starts_with_next && SharingMatters), Ordinary> {};
};

template <class Parts>
struct full_entries;

struct full_path {
  static constexpr bool passes_cells = false;

  template <class Context, class Bundle>
  using entries = full_entries<generic_parts<typename Context::signature, typename Context::options, Bundle>>;
};

template <class Context, class Infos, class Codes>
struct coded_entries {
  template <int E>
  using at = typename Codes::template at<E>::template of<Context, Infos>;

  template <int E>
  using in_switch = typename Codes::template at<E>::template in_switch<Context, Infos>;
};

/// The entries of a generic whose table has no mistake.
template <class Parts>
struct full_entries : entries_in<full_path, typename Parts::context, dispatch_table<typename Parts::plan_type>>,
                      coded_entries<typename Parts::context, typename Parts::infos,
                                    entry_codes<typename Parts::plan_type, Parts::context::arguments::sharing_matters,
                                                Parts::is_ordinary::value>> {
  using parts = Parts;
  using plan_type = typename Parts::plan_type;
  using infos = typename Parts::infos;
};

}  // namespace lineage::detail
