// From the arguments of a call to the code of its entry in the table.
#pragma once

#include <lineage/detail/call/effective_method.hpp>
#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/table/dispatch_table.hpp>

LINEAGE_DETAIL_QUIET_BEGIN
namespace lineage::detail {

template <class Context>
using group_function LINEAGE_DETAIL_NO_DEBUG = auto (*)(typename Context::frame const&, unsigned) ->
    typename Context::result;

template <class Entries, int First, int... Places>
auto group_from(ints<Places...>) -> typename plain_calls<typename Entries::context>::template among<
    no_call, typename Entries::template in_switch<First + Places>...>;

template <class Entries, int First>
using group_at =
    decltype(detail::group_from<Entries, First>(indices<lesser(max_direct_methods, Entries::last + 1 - First)>{}));

template <class Entries, int... Groups>
constexpr auto list_groups(ints<Groups...> /*numbers*/)
    -> array<group_function<typename Entries::context>, sizeof...(Groups)> {
  return {{&group_at<Entries, Groups * max_direct_methods>::run...}};
}

/// Without optimization, the temporaries of each case of a switch would keep their own part of the stack. So the
/// entries are then called in *groups* of eight, each group from a function of its own.
template <class Path, class Context, class Bundle>
inline constexpr auto groups = detail::list_groups<typename Path::template entries<Context, Bundle>>(
    indices<Path::template entries<Context, Bundle>::last / max_direct_methods + 1>{});

/// Makes the calls of the generics that have this context. `Path::entries<Context, Bundle>` are a generic's *entries*,
/// which derive from entries_in. Each name that lists a generic's methods is long, so only `dispatch` and `groups` have
/// one.
template <class Path, class Context, class Domains, class Inputs = typename Context::signature::input_list,
          class Dispatched = typename Context::signature::dispatched_inputs>
struct dispatcher;

template <class Path, class Context, class... Domains, class... Inputs, class... Dispatched>
struct dispatcher<Path, Context, mp_list<Domains...>, mp_list<Inputs...>, mp_list<Dispatched...>> {
  /// Finds and runs the methods for one call.
  template <class Bundle, class State>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_LOCAL_COPY static constexpr auto dispatch(
      State methods, passed_on<typename Inputs::argument>... arguments) -> typename Context::result {
    using entries LINEAGE_DETAIL_NO_DEBUG = typename Path::template entries<Context, Bundle>;
    bool moved_from = false;
    // Not const: GCC would then keep the frame in memory.
    auto frame =
        prepare<if_<is_recursive_state<typename Context::state>, Bundle, void>>(moved_from, methods, arguments...);
    if constexpr (Path::passes_cells && !LINEAGE_DETAIL_IS_STATELESS(Bundle)) {
      return detail::select<entries, typename Context::result>(case_for<typename entries::table>(frame), frame,
                                                               *methods.methods);
    } else if constexpr (LINEAGE_DETAIL_USES_SWITCHES) {
      return detail::select<entries, typename Context::result>(case_for<typename entries::table>(frame), frame);
    } else {
      unsigned const entry = entries::table::entry(detail::table_key<Domains>(Dispatched::found_in(frame))...);
      return groups<Path, Context, Bundle>.at[entry / max_direct_methods](frame, entry % max_direct_methods);
    }
  }

  /// Makes the frame. `Bundle` matters only if a method takes `self`.
  template <class Bundle, class State>
  LINEAGE_DETAIL_INLINE static constexpr auto prepare(bool& moved_from, [[maybe_unused]] State methods,
                                                      typename Inputs::value&... arguments) -> typename Context::frame {
    if constexpr (is_recursive_state<typename Context::state>) {
      return {{Inputs::hold(arguments, moved_from)...}, {methods, &dispatch<Bundle, State>}};
    } else if constexpr (Path::passes_cells) {
      return {{Inputs::hold(arguments, moved_from)...}, {}};
    } else {
      return {{Inputs::hold(arguments, moved_from)...}, methods};
    }
  }

  /// `OnKeys` depends on the optimization. It is part of the name, so that a linker never takes one file's function for
  /// another file's that means something else.
  template <class Table, bool OnKeys = switches_on_keys<Table>>
  LINEAGE_DETAIL_INLINE static constexpr auto case_for(typename Context::frame const& frame)
      -> if_<OnKeys, std::uint64_t, unsigned> {
    if constexpr (OnKeys) {
      // The switch itself rejects a first key that is out of range. Checking a lone key here as well makes GCC test for
      // the first class before it jumps, which helps a small switch but spoils a jump table.
      constexpr int skipped = sizeof...(Domains) > 1 || labels_of_table<Table>::keep_apart ? 1 : 0;
      if (key_space<Domains...>::template out_of_range<skipped>(
              detail::table_key<Domains>(Dispatched::found_in(frame))...)) [[unlikely]] {
        Context::failure_path::template raise<Context, failure_past_entries(Table::has_gap)>(frame);
      }
      return key_space<Domains...>::place_of(detail::table_key<Domains>(Dispatched::found_in(frame))...);
    } else {
      return Table::entry(detail::table_key<Domains>(Dispatched::found_in(frame))...);
    }
  }
};

template <class Input>
using looked_at = typename Input::form::value const&;

/// The base of a generic's entries. Those are the cases for select.hpp, and `in_switch<E>` is entry E as a call for
/// method_call.hpp. `Table` is a dispatch_table or a short_table.
template <class Path, class Context, class Table, class Domains = typename Table::domains,
          class Dispatched = typename Context::signature::dispatched_inputs>
struct entries_in;

template <class Path, class Context, class Table, class... Domains, class... Dispatched>
struct entries_in<Path, Context, Table, mp_list<Domains...>, mp_list<Dispatched...>>
    : dispatcher<Path, Context, mp_list<Domains...>> {
  using context = Context;
  using table = Table;
  using labels = labels_of_table<Table>;

  static constexpr int last = Table::no_entry;

  /// Reads the address and key of an argument, without moving from the argument.
  template <class Domain, class Input>
  LINEAGE_DETAIL_INLINE static constexpr auto look_at(looked_at<Input> argument) -> seen_argument<Domain> {
    auto const found = Input::form::locate(argument);
    return {found.object, detail::table_key<Domain>(found)};
  }

  LINEAGE_DETAIL_INLINE static constexpr auto entry_for(looked_at<Dispatched>... arguments) -> unsigned {
    return Table::entry(look_at<Domains, Dispatched>(arguments).key...);
  }
};

}  // namespace lineage::detail
LINEAGE_DETAIL_QUIET_END
