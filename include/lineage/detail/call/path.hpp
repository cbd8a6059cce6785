// Chooses between the short path and the full one.
#pragma once

#include <lineage/detail/call/check_generic.hpp>
#include <lineage/detail/call/short_dispatch.hpp>

namespace lineage::detail {

/// Stands in place of a checked_generic on the short path, which has no mistake or warning to report.
struct nothing_to_report {
  using mistake = void;
  using dead_method = void;
  using new_entries = no_entries;
};

/// `table` is the generic's short_table, or void if the generic takes the full path.
template <class H, class Declared, class Options, class Bundle, bool = suits_short_path<H, Declared, Options>>
struct path_of {
  using table = void;
  using checked = checked_generic<H, Declared, Options, Bundle>;
};

template <class H, class Declared, class Options, class... Fs>
  requires(sizeof...(Fs) != 0)
struct path_of<H, Declared, Options, bundle<0, Fs...>, true> {
  using calls = short_calls<H, Declared, Options>;
  using table = short_table_for<calls, short_method<calls, method_sketch<Fs>>...>;
  using checked = if_<is_void<table>, checked_generic<H, Declared, Options, bundle<0, Fs...>>, nothing_to_report>;
  using state = method_state<typename bundle<0, Fs...>::store_type>;
  using cases = short_cases<calls, table, indices<calls::signature::size>, indices<sizeof...(Fs)>, Fs...>;
};

}  // namespace lineage::detail
