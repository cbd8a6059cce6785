// All the methods of a generic, read against its signature.
#pragma once

#include <lineage/detail/method/bundle.hpp>
#include <lineage/detail/method/read_method.hpp>

namespace lineage::detail {

/// What the rows say of the list as a whole.
struct summary_of_rows {
  int first_faulty;  // or none
  int flags;         // the flags that at least one method has
  bool has_null;
};

constexpr auto summarize_rows(int const* const* rows, int const* sizes, int count) -> summary_of_rows {
  summary_of_rows out{none, 0, false};
  for (int m = count; m-- != 0;) {
    out.flags |= rows[m][row_flags_at];
    if ((rows[m][row_flags_at] & faulty_flag) != 0) out.first_faulty = m;
    for (int i = row_header; i != sizes[m]; ++i) {
      if (rows[m][i] == faulty_id) out.first_faulty = m;
      if (rows[m][i] == null_id) out.has_null = true;
    }
  }
  return out;
}

/// The summary_of_rows of a method list. It depends only on integers, so generics with the same rows share it.
template <class Rows>
struct row_summary;

template <class... Rows>
struct row_summary<mp_list<Rows...>> {
  static constexpr summary_of_rows value = summarize_rows(
      array<int const*, sizeof...(Rows)>{{Rows::at...}}.at,
      array<int, sizeof...(Rows)>{{static_cast<int>(sizeof Rows::at / sizeof(int))...}}.at, sizeof...(Rows));
};

/// `type` lists the method_infos of a part of a bundle, with those of the bundles within it.
template <class Signature, class Part, class Path>
struct infos_in {
  using type = mp_list<typename part_reader_for<Part>::template info<Signature, Part, Path>>;
};

template <class Signature, class Parts, class Path, class Positions>
struct infos_in_parts;

template <class Signature, class... Parts, int Stamp, int... Path, int... Is>
struct infos_in_parts<Signature, mp_list<Parts...>, method_path<Stamp, Path...>, ints<Is...>> {
  using type = mp_append<typename infos_in<
      Signature, Parts,
      if_<LINEAGE_DETAIL_IS_STATELESS(Parts), method_path<Stamp>, method_path<Stamp, Path..., Is>>>::type...>;
};

/// A shortcut for a bundle with no state and nothing nested, as most are. All its methods have the same path.
template <class Signature, class... Parts, int Stamp, int... Path>
struct infos_in_parts<Signature, mp_list<Parts...>, method_path<Stamp, Path...>, void> {
  using path = method_path<Stamp>;
  using type = mp_list<typename part_reader_for<Parts>::template info<Signature, Parts, path>...>;
};

template <class Signature, int Stamp, class... Parts, int OuterStamp, int... Path>
struct infos_in<Signature, bundle<Stamp, Parts...>, method_path<OuterStamp, Path...>>
    : infos_in_parts<
          Signature, mp_list<Parts...>, method_path<Stamp + OuterStamp, Path...>,
          if_<first_true({(LINEAGE_DETAIL_IS_BASE_OF(some_bundle, Parts) || !LINEAGE_DETAIL_IS_STATELESS(Parts))...,
                          false}) == none,
              void, indices<sizeof...(Parts)>>> {};

template <class Signature, class Kept, class... Classes, class Path>
struct infos_in<Signature, each_of<Kept, Classes...>, Path>
    : infos_in<Signature, typename methods_for_each<mp_list<Classes...>, Kept>::type, Path> {};

template <class Infos>
struct info_list;

template <class... Infos>
struct info_list<mp_list<Infos...>> {
  using infos = mp_list<Infos...>;
  using rows = mp_list<typename Infos::codes...>;
};

template <class Signature, class Bundle>
struct method_list : info_list<typename infos_in<Signature, Bundle, method_path<0>>::type> {};

/// The first mistake in a single method, or void.
template <class Signature, class List, int Faulty = row_summary<typename List::rows>::value.first_faulty>
struct first_method_mistake : method_mistake<Signature, type_at<typename List::infos, Faulty>> {};

template <class Signature, class List>
struct first_method_mistake<Signature, List, none> : no_mistake {};

/// Stands for "method number N, in its declared order or swapped". `with` finds its description, given the top page of
/// a list of method_infos.
template <class Path, bool Swapped>
struct method_number {
  static constexpr bool swapped = Swapped;

  template <class Infos>
  using with = typename Path::template in<Infos>::type;
};

template <class Path>
struct method_number<Path, true> {
  static constexpr bool swapped = true;

  template <class Infos>
  using with = typename Path::template in<Infos>::swapped;
};

}  // namespace lineage::detail
