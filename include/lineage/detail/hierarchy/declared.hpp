// Turns a list of declarations into a class graph.
#pragma once

#include <lineage/declarations.hpp>
#include <lineage/detail/algorithm/class_graph.hpp>
#include <lineage/detail/meta/rows.hpp>
#include <lineage/detail/meta/type_index.hpp>

namespace lineage::detail {

template <class T>
struct declaration {
  using well_formed = std::false_type;
};

template <bool Abstract, class T, class... Supers>
struct class_declaration {
  using well_formed = std::true_type;
  using type = T;
  using supers = mp_list<Supers...>;

  /// The number of superclasses, doubled, plus one if abstract; then their positions.
  template <class Classes>
  using numbers =
      row<2 * static_cast<int>(sizeof...(Supers)) + (Abstract ? 1 : 0), index_in<Classes, Supers>::value...>;
};

template <class T, class... Supers>
struct declaration<class_<T, Supers...>> : class_declaration<false, T, Supers...> {};

template <class T, class... Supers>
struct declaration<abstract<T, Supers...>> : class_declaration<true, T, Supers...> {};

template <class Declarations>
struct first_malformed;

template <class... Ds>
struct first_malformed<mp_list<Ds...>> : int_<first_true({!declaration<Ds>::well_formed::value..., false})> {};

template <int Classes, int Edges>
struct graph_storage {
  int first[extent(Classes + 1)];
  int supers[extent(Edges)];
  bool declared_abstract[extent(Classes)];
  bool has_subclass[extent(Classes)];
  int order[extent(Classes)];
  graph_verdict verdict;

  [[nodiscard]] constexpr auto graph() const -> class_graph { return {Classes, first, supers}; }
};

constexpr auto count_edges(int const* const* rows, int classes) -> int {
  int edges = 0;
  for (int c = 0; c != classes; ++c) edges += rows[c][0] / 2;
  return edges;
}

template <int Classes, int Edges>
constexpr auto build_graph(int const* const* rows) -> graph_storage<Classes, Edges> {
  graph_storage<Classes, Edges> out{};
  for (int c = 0, e = 0; c != Classes; ++c) {
    out.declared_abstract[c] = rows[c][0] % 2 != 0;
    for (int i = 1; i <= rows[c][0] / 2; ++i) {
      out.supers[e++] = rows[c][i];
      if (rows[c][i] != none) out.has_subclass[rows[c][i]] = true;
    }
    out.first[c + 1] = e;
  }
  out.verdict = check_superclass_lists(out.graph());
  if (out.verdict.fault == graph_fault::sound) out.verdict = order_superclasses_first(out.graph(), out.order);
  return out;
}

/// The class graph of some rows. It depends on integers alone, which keeps class names out of the symbols of everything
/// computed from it.
template <class Rows>
struct numbered_graph {
  static constexpr int edges = count_edges(detail::rows_in(static_cast<Rows*>(nullptr)).at, length_of<Rows>);
  static constexpr graph_storage<length_of<Rows>, edges> value =
      build_graph<length_of<Rows>, edges>(detail::rows_in(static_cast<Rows*>(nullptr)).at);
};

template <class Declarations>
struct declared;

template <class... Ds>
struct declared<mp_list<Ds...>> {
  using classes = mp_list<typename declaration<Ds>::type...>;
};

template <class Declarations, class Classes>
struct numbered;

template <class... Ds, class Classes>
struct numbered<mp_list<Ds...>, Classes> {
  using type = numbered_graph<mp_list<typename declaration<Ds>::template numbers<Classes>...>>;
};

template <class Declarations>
using graph_of_declarations = typename numbered<Declarations, typename declared<Declarations>::classes>::type;

}  // namespace lineage::detail
