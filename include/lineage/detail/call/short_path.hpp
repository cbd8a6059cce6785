// The short path: a cheaper way to compile the most common generic. That has one dispatched parameter, and one list of
// lambdas that have no wrappers and no `next`.
//
// The short path reports nothing. Whenever there might be a mistake or a warning, the generic takes the full path, as
// it does for `applies_to`, `explain` and `call_grouped`. The two paths differ only in how they plan a call.
#pragma once

#include <lineage/detail/algorithm/winners.hpp>
#include <lineage/detail/call/check_generic.hpp>

namespace lineage::detail {

template <class Signature>
using only_input = type_at<typename Signature::dispatched_inputs, 0>;

/// The context that the full path has for a generic without state. Generics with state share it too.
template <class Signature, class Options>
using short_context = context_for<Signature, Options, method_state<store<>>,
                                  closed_failure<mp_list<typename only_input<Signature>::domain>>>;

template <class H, class Declared, class Options>
concept suits_short_path = sound_hierarchy<H> && is_void<typename plain_signature<Declared>::template mistake<H>> &&
                           signature<H, Declared, closed_policy>::arity == 1 && !Options::template has<strict> &&
                           is_void<typename Options::combination_option> &&
                           is_void<typename decltype(Options::template check_with_result<
                                                     typename signature<H, Declared, closed_policy>::result>())::type>;

// The *sketch* of a method is a pointer to its function type, or void if the method is no plain lambda. Deduction finds
// the sketch without instantiating anything, and generics share whatever is computed from a sketch.
template <class F>
auto sketch_method(F*) -> operator_sketch<F, any_object>;
void sketch_method(void*);

template <class F>
using method_sketch = decltype(detail::sketch_method(static_cast<F*>(nullptr)));

/// `specializer` is a number for winners.hpp, or none if the method needs the full path.
template <class Signature, class Sketch, class Inputs = typename Signature::input_list>
struct short_method {
  static constexpr int specializer = none;
};

template <class Signature, class R, class... Ps, class... Inputs>
  requires(sizeof...(Ps) == sizeof...(Inputs))
struct short_method<Signature, R (*)(Ps...), mp_list<Inputs...>> {
  template <class F>
  using call LINEAGE_DETAIL_NO_DEBUG = call_of<F(Ps...)>;

  static constexpr int ids[sizeof...(Ps)] = {parameter_info<Inputs, Ps>::id...};
  static constexpr int id = ids[only_input<Signature>::position];
  static constexpr int specializer = returns_as<R, typename Signature::result> &&
                                             ((parameter_info<Inputs, Ps>::id != faulty_id) && ...) && id != null_id
                                         ? class_number(id, model<typename Signature::hierarchy>::size)
                                         : none;
};

/// Lists the specializer of each method. This template is never defined, which keeps it small in debugging information.
template <int... Classes>
struct on_classes;

template <class Domain, bool IsTotal, class Specializers>
struct short_table;

/// Has the members of a dispatch_table that a dispatcher uses. The entries are the methods.
template <class Domain, bool IsTotal, int... Specializers>
struct short_table<Domain, IsTotal, on_classes<Specializers...>> {
  using domains = mp_list<Domain>;
  using keys = key_range<Domain>;

  static constexpr int no_entry = sizeof...(Specializers);
  static constexpr int flat_count = keys::span;

  // A table of pointers would need a function for each method, with all the other methods in its name.
  using labels = switches_for<no_entry>;

  static constexpr auto winners =
      find_winners<small_unsigned<no_entry>, int{keys::span}, model<typename Domain::hierarchy>::size, no_entry>(
          model<typename Domain::hierarchy>::lists, Domain::keys.class_at + keys::lowest, Domain::keys.statuses,
          array<int, no_entry>{{Specializers...}}.at, IsTotal);
  static constexpr bool has_gap = winners.has_gap;

  struct flat {
    static constexpr auto cells = trimmed<int{keys::span}>(winners.at);
  };

  LINEAGE_DETAIL_DELIVERY static constexpr auto entry(unsigned key) noexcept -> unsigned {
    unsigned const place = key - keys::lowest;
    if (place >= keys::span) [[unlikely]] {
      return no_entry;
    }
    return LINEAGE_DETAIL_TABLE(flat::cells).at[place];
  }
};

template <class Context, class Specializers>
using short_table_in LINEAGE_DETAIL_NO_DEBUG = short_table<typename only_input<typename Context::signature>::domain,
                                                           !Context::options::template has<partial>, Specializers>;

template <class Context, class F>
using short_call LINEAGE_DETAIL_NO_DEBUG =
    typename short_method<typename Context::signature, method_sketch<F>>::template call<F>;

/// What the small generics with one context share. Their switch is on the key.
template <class Context, bool HasGap, class Inputs = typename Context::signature::input_list>
struct switch_on_key;

template <class Context, bool HasGap, class... Inputs>
struct switch_on_key<Context, HasGap, mp_list<Inputs...>> {
  using input = only_input<typename Context::signature>;

  LINEAGE_DETAIL_DELIVERY static constexpr auto hold(bool& moved_from, typename Inputs::value&... given) ->
      typename Context::frame {
    return {{Inputs::hold(given, moved_from)...}, {}};
  }

  LINEAGE_DETAIL_DELIVERY static constexpr auto admits(typename input::holder const& held) noexcept -> bool {
    return key_range<typename input::domain>::admits(held.found.key);
  }

  LINEAGE_DETAIL_DELIVERY static constexpr auto value_in(typename input::holder const& held) noexcept -> unsigned {
    return held.found.key;
  }

  [[noreturn]] LINEAGE_DETAIL_DELIVERY LINEAGE_DETAIL_ANYWHERE static inline void fail(
      typename Context::frame const& frame) {
    Context::failure_path::template raise<Context, failure_past_entries(HasGap)>(frame);
  }
};

/// The same, with a switch on the number of the method.
template <class Context, class Table>
struct switch_on_entry : switch_on_key<Context, Table::has_gap> {
  LINEAGE_DETAIL_DELIVERY static constexpr auto value_in(
      typename only_input<typename Context::signature>::holder const& held) noexcept -> unsigned {
    return Table::entry(held.found.key);
  }
};

template <class Context, class Table>
using switch_for LINEAGE_DETAIL_NO_DEBUG = if_<detail::can_label_by_key(Table::winners),
                                               switch_on_key<Context, Table::has_gap>, switch_on_entry<Context, Table>>;

template <class Context, class Specializers>
struct small_switch : switch_for<Context, short_table_in<Context, Specializers>> {
  static constexpr direct_labels labels = detail::label_methods(short_table_in<Context, Specializers>::winners,
                                                                short_table_in<Context, Specializers>::keys::lowest);
};

template <class Context, class... Fs>
auto short_specializers(bundle<0, Fs...>*)
    -> on_classes<short_method<typename Context::signature, method_sketch<Fs>>::specializer...>;

template <class Context, class Bundle>
using specializers_in = decltype(detail::short_specializers<Context>(static_cast<Bundle*>(nullptr)));

template <class Context, class Table, class Bundle, class Positions>
struct short_entries;

struct short_path {
  /// The code of a method with state gets its own cell of the bundle, so that its name does not list the others.
  static constexpr bool passes_cells = true;

  template <class Context, class Bundle>
  using entries = short_entries<Context, short_table_in<Context, specializers_in<Context, Bundle>>, Bundle,
                                indices<Bundle::size::value>>;
};

template <class Context, class Table>
using short_failure =
    call_of_code<effective_method<Context, failing<failure_past_entries(Table::has_gap)>, void, true>>;

/// The entries of a generic with more than a few methods. `Calls` lists the call of each entry. `Cells` is nothing, or
/// the list of their cells if some method has state. These lists are parameters because GCC would work out a member
/// alias anew for each entry.
template <class Context, class Table, class Calls, class... Cells>
struct listed_entries : entries_in<short_path, Context, Table> {
  template <int E>
  using at = typename plain_calls<Context>::template one<type_at<Calls, E>, type_at<Cells, E>...>;

  template <int E>
  using in_switch = type_at<Calls, E>;
};

template <class Context, class Table, class... Fs, int... Is>
  requires(!LINEAGE_DETAIL_IS_STATELESS(bundle<0, Fs...>))
struct short_entries<Context, Table, bundle<0, Fs...>, ints<Is...>>
    : listed_entries<Context, Table, mp_list<short_call<Context, Fs>..., short_failure<Context, Table>>,
                     mp_list<if_<LINEAGE_DETAIL_IS_STATELESS(Fs), some_bundle, part_cell<Is, Fs>>..., some_bundle>> {};

template <class Context, class Table, class... Fs, class Positions>
struct short_entries<Context, Table, bundle<0, Fs...>, Positions>
    : listed_entries<Context, Table, mp_list<short_call<Context, Fs>..., short_failure<Context, Table>>> {};

struct nothing_to_report {
  using mistake = void;
  using dead_method = void;
  using entries = no_entries;
  using new_entries = no_entries;
};

/// Stands in place of a checked_generic. `name` is what its `dispatch` needs to know of the methods.
template <class Context, class Specializers, bool IsSmall, class... Fs>
struct short_generic : nothing_to_report {
  using name = bundle<0, Fs...>;
  using state = method_state<if_<LINEAGE_DETAIL_IS_STATELESS(name), store<>, name>>;
  using dispatcher_type = dispatcher<short_path, Context, typename short_table_in<Context, Specializers>::domains>;
};

template <class Context, class Specializers, class... Fs>
struct short_generic<Context, Specializers, true, Fs...> : nothing_to_report {
  using name = Specializers;
  using state = method_state<if_<LINEAGE_DETAIL_IS_STATELESS(bundle<0, Fs...>), store<>, bundle<0, Fs...>>>;
  using dispatcher_type = typename plain_calls<Context>::template among<
      type_at<mp_list<no_call, short_call<Context, Fs>...>, small_switch<Context, Specializers>::labels.usual + 1>,
      short_call<Context, Fs>...>;
};

/// Whether the short path can serve these methods.
template <class Context, int... Specializers>
  requires(first_true({(Specializers == none)..., false}) == none) &&
          (short_table_in<Context, on_classes<Specializers...>>::winners.is_ordinary)
auto can_be_short(on_classes<Specializers...>*) -> std::true_type;
template <class Context>
auto can_be_short(void*) -> std::false_type;

/// `type` is a short_generic if the generic can take the short path, and otherwise a checked_generic.
template <class H, class Declared, class Options, class Bundle, bool = suits_short_path<H, Declared, Options>>
struct path_of {
  using type = checked_generic<H, Declared, Options, Bundle>;
};

template <class H, class Declared, class Options, class... Fs>
  requires(sizeof...(Fs) != 0)
struct path_of<H, Declared, Options, bundle<0, Fs...>, true> {
  using context = short_context<signature<H, Declared, closed_policy>, Options>;
  using specializers = specializers_in<context, bundle<0, Fs...>>;
  using type = if_<decltype(detail::can_be_short<context>(static_cast<specializers*>(nullptr)))::value,
                   short_generic<context, specializers, sizeof...(Fs) <= max_direct_methods, Fs...>,
                   checked_generic<H, Declared, Options, bundle<0, Fs...>>>;
};

}  // namespace lineage::detail
