// Turns a list of declarations into a class graph.
#pragma once

#include <lineage/declarations.hpp>
#include <lineage/detail/algorithm/class_graph.hpp>
#include <lineage/detail/meta/type_index.hpp>

namespace lineage::detail {

template <class T>
struct declaration {
  using well_formed = std::false_type;
  using spliced = mp_list<T>;
};

template <bool Abstract, class T, class... Supers>
struct class_declaration {
  using well_formed = std::true_type;
  using type = T;
  using supers = mp_list<Supers...>;
  using code = int_<2 * static_cast<int>(sizeof...(Supers)) + (Abstract ? 1 : 0)>;
};

template <class T, class... Supers>
struct declaration<class_<T, Supers...>> : class_declaration<false, T, Supers...> {
  using spliced = mp_list<class_<T, Supers...>>;
};

template <class T, class... Supers>
struct declaration<abstract<T, Supers...>> : class_declaration<true, T, Supers...> {
  using spliced = mp_list<abstract<T, Supers...>>;
};

template <class... Ds>
struct declaration<mp_list<Ds...>> {
  using spliced = mp_append<mp_list<>, typename declaration<Ds>::spliced...>;
};

/// The declarations, with those of nested lists in their place.
template <class... Ds>
using splice = typename declaration<mp_list<Ds...>>::spliced;

template <int Classes, int Edges>
struct graph_storage {
  int first[extent(Classes + 1)];
  int supers[extent(Edges)];
  bool declared_abstract[extent(Classes)];
  int order[extent(Classes)];
  graph_verdict verdict;

  [[nodiscard]] constexpr auto graph() const -> class_graph { return {Classes, first, supers}; }
};

template <int Classes, int Edges>
constexpr auto survey(array<int, Classes> const& codes, array<int, Edges> const& supers)
    -> graph_storage<Classes, Edges> {
  graph_storage<Classes, Edges> out{};
  for (int c = 0; c != Classes; ++c) {
    out.first[c + 1] = out.first[c] + codes.at[c] / 2;
    out.declared_abstract[c] = codes.at[c] % 2 != 0;
  }
  for (int e = 0; e != Edges; ++e) out.supers[e] = supers.at[e];
  out.verdict = check_superclass_lists(out.graph());
  if (out.verdict.fault == graph_fault::sound) out.verdict = order_superclasses_first(out.graph(), out.order);
  return out;
}

template <class Classes, class Supers>
struct numbered_supers;

template <class Classes, class... Supers>
struct numbered_supers<Classes, mp_list<Supers...>> {
  using type = ints<index_in<Classes, Supers>::value...>;
};

/// Keyed on integers alone, which keeps class names out of the symbols of everything computed from it.
template <class Codes, class Supers>
struct numbered_graph;

template <int... Codes, int... Supers>
struct numbered_graph<ints<Codes...>, ints<Supers...>> {
  static constexpr auto value = survey<sizeof...(Codes), sizeof...(Supers)>({{Codes...}}, {{Supers...}});
};

template <class Declarations>
struct declared;

template <class... Ds>
struct declared<mp_list<Ds...>> {
  using classes = mp_list<typename declaration<Ds>::type...>;
  using codes = ints<declaration<Ds>::code::value...>;
  using supers = mp_append<mp_list<>, typename declaration<Ds>::supers...>;
};

template <class Declarations, class Read = declared<Declarations>>
using graph_of_declarations =
    numbered_graph<typename Read::codes, typename numbered_supers<typename Read::classes, typename Read::supers>::type>;

}  // namespace lineage::detail
