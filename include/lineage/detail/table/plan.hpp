// Runs the table algorithms for one generic. Methods enter as integers, so generics of one shape share a table, and no
// lambda's type gets into its symbol.
#pragma once

#include <lineage/detail/method/method_list.hpp>
#include <lineage/detail/table/method_rows.hpp>
#include <lineage/detail/table/null_class.hpp>
#include <lineage/detail/table/options.hpp>

namespace lineage::detail {

template <class Storage, class... Rows>
constexpr auto store_methods(mp_list<Rows...>* /*rows*/, precedence_lists const& lists, bool has_objects) -> Storage {
  int const* const rows[] = {Rows::at..., nullptr};
  Storage out{};
  for (int m = 0; m != int{sizeof...(Rows)}; ++m) out.add(rows[m], m, lists.graph.size, has_objects);
  inherit_priorities(out.view(false), out.facts);
  out.spread_exactness(lists);
  return out;
}

template <int Capacity>
constexpr auto index_methods(method_set const& methods) -> method_index<Capacity> {
  method_index<Capacity> out{};
  out.build(methods);
  return out;
}

template <int Capacity>
constexpr auto group_classes(precedence_lists const& lists, class_status const* statuses, method_set const& methods,
                             int argument) -> grouping<Capacity> {
  grouping<Capacity> out{};
  out.build(lists, statuses, methods, argument);
  return out;
}

/// The methods as the algorithms take them.
template <class H, int Arity, bool HasObjects, table_options Options, class Rows>
struct method_plan {
  using hierarchy = H;

  static constexpr int arity = Arity;
  static constexpr int flags = row_summary<Rows>::value.flags;
  static constexpr int list_levels = levels_for(length_of<Rows>);
  static constexpr table_rules rules = Options.rules;

  static constexpr auto storage =
      detail::store_methods<method_storage<length_of<Rows>*((flags & symmetric_flag) != 0 ? 2 : 1), Arity>>(
          static_cast<Rows*>(nullptr), model<H>::lists, HasObjects);
  static constexpr method_set methods = storage.view(Options.right_to_left);
  static constexpr auto index = index_methods<capacity_for(storage.size*(Arity + 1))>(methods);
};

template <class Methods, class Domains, class Axes = indices<Methods::arity>>
struct plan;

/// A method_plan, with the classes of each domain grouped and the cells numbered.
template <class Methods, class... Domains, int... Ks>
struct plan<Methods, mp_list<Domains...>, ints<Ks...>> : Methods {
  using domains = mp_list<Domains...>;
  using hierarchy = typename Methods::hierarchy;
  using Methods::arity, Methods::flags, Methods::index, Methods::methods, Methods::rules;

  template <class Domain, int K>
  static constexpr auto groups = group_classes<capacity_for(model<hierarchy>::list_nodes + 1)>(
      model<hierarchy>::lists, Domain::keys.statuses, methods, K);

  static constexpr grouping_view axes[sizeof...(Domains)] = {groups<Domains, Ks>.view()...};
  static constexpr int diagonal_room = (flags & same_flag) != 0 ? model<hierarchy>::size : 0;
  static constexpr auto diagonal =
      find_diagonal<diagonal_room>(model<hierarchy>::lists, methods, index.replaced,
                                   array<class_status const*, arity>{{Domains::keys.statuses...}}.at);
  static constexpr cell_layout layout{methods, axes, diagonal.view()};
  static constexpr int grid_size = layout.grid_size(max_table_cells);
  static constexpr int cell_count = grid_size + diagonal.size;

  // `state` and `advance` make filling the table a job that stages.hpp can resume.
  using state = tabulation<max_chain_nodes>;

  static constexpr void advance(state& so_far) {
    so_far.advance(model<hierarchy>::lists, methods, index, axes, rules, work_per_evaluation, layout.diagonal);
  }
};

/// The method_number for the plan's method `Method`. The plan gives each order of a symmetric method its own number,
/// whereas the method list has the method once.
template <class Plan, int Method>
using number_of =
    method_number<page_path<Plan::storage.position[Method], Plan::list_levels>, Plan::storage.is_swapped(Method)>;

template <class Plan>
using tabulated = last_stage<Plan>;

/// Whether some method has std::nullptr_t for a dispatched argument.
template <class... Rows>
constexpr auto takes_null(mp_list<Rows...>* /*rows*/, int arity, int argument) -> bool {
  scratch<int> const ids(arity);
  array<int const*, sizeof...(Rows)> const rows{{Rows::at...}};
  for (int const* const row : rows.at) {
    bool const has_twin = read_row(row, arity, ids.at);
    if (ids.at[argument] == null_id || (has_twin && ids.at[1 - argument] == null_id)) return true;
  }
  return false;
}

/// The domains of the dispatched inputs, each with one more key if any method takes a null pointer.
template <class Inputs, class Rows, class Axes, bool HasNull = row_summary<Rows>::value.has_null>
struct table_domains;

template <class... Inputs, class Rows, class Axes>
struct table_domains<mp_list<Inputs...>, Rows, Axes, false> {
  using type = mp_list<typename Inputs::domain...>;
  static constexpr bool has_objects = (Inputs::form::has_objects || ...);
};

template <class... Inputs, class Rows, int... Ks>
struct table_domains<mp_list<Inputs...>, Rows, ints<Ks...>, true> {
  using type = mp_list<
      domain_with_null<typename Inputs::domain, detail::takes_null(static_cast<Rows*>(nullptr), sizeof...(Ks), Ks)>...>;
  static constexpr bool has_objects = true;
};

template <class Signature, class Options, class Methods, bool HasObjects, class H = typename Signature::hierarchy>
using method_plan_for =
    method_plan<if_<row_summary<typename Methods::rows>::value.has_null, with_null_class<H>, H>, Signature::arity,
                HasObjects, Options::for_table(model<H>::rules), typename Methods::rows>;

template <class Signature, class Options, class Methods,
          class Domains =
              table_domains<typename Signature::dispatched_inputs, typename Methods::rows, indices<Signature::arity>>>
using plan_for = plan<method_plan_for<Signature, Options, Methods, Domains::has_objects>, typename Domains::type>;

}  // namespace lineage::detail
