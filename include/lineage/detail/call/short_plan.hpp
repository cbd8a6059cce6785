// The short path: a cheaper way to compile the most common generic. That has one dispatched parameter, and one list of
// lambdas that have no wrappers and no `next`.
//
// The short path reports nothing. Whenever there might be a mistake or a warning, the generic takes the full path, as
// it does for `applies_to`, `explain` and `call_grouped`. Both paths hold and deliver the arguments with the same code.
#pragma once

#include <lineage/detail/algorithm/winners.hpp>
#include <lineage/detail/call/self_call.hpp>

namespace lineage::detail {

/// All that the short path needs of a hierarchy, a signature and options.
template <class Signature, class Options, class Input = type_at<typename Signature::dispatched_inputs, 0>>
struct short_context {
  using signature = Signature;
  using input = Input;
  using domain = typename Input::domain;
  using result = typename Signature::result;
  using arguments = typename argument_list<Signature>::type;

  static constexpr bool is_total = !Options::template has<partial>;

  LINEAGE_DETAIL_DELIVERY static constexpr auto key_in(typename Input::holder const& held) noexcept -> unsigned {
    return held.found.key;
  }

  LINEAGE_DETAIL_DELIVERY static constexpr auto admits(typename Input::holder const& held) noexcept -> bool {
    return key_range<domain>::admits(held.found.key);
  }

  template <bool HasGap>
  [[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_DELIVERY LINEAGE_DETAIL_ANYWHERE static inline void fail(
      typename Input::holder const& held) {
    LINEAGE_DETAIL_RAISE(
        detail::fail<HasGap ? failure::no_entry : failure::unknown_class, typename Options::handler,
                     typename Signature::declared>(seen_argument<domain>{held.found.object, held.found.key}));
  }
};

/// A short_context under a name that lists only what the user wrote.
template <class H, class Declared, class Options>
struct LINEAGE_DETAIL_PER_MODE short_calls : short_context<signature<H, Declared, closed_policy>, Options> {};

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
template <class Calls, class Sketch, class Inputs = typename Calls::signature::input_list>
struct short_method {
  static constexpr int specializer = none;
};

template <class Calls, class R, class... Ps, class... Inputs>
  requires(sizeof...(Ps) == sizeof...(Inputs))
struct short_method<Calls, R (*)(Ps...), mp_list<Inputs...>> {
  template <int I>
  using parameter LINEAGE_DETAIL_NO_DEBUG = type_at<mp_list<parameter_info<Inputs, Ps>...>, I>;

  static constexpr int ids[sizeof...(Ps)] = {parameter_info<Inputs, Ps>::id...};
  static constexpr int id = ids[Calls::input::position];
  static constexpr int specializer =
      returns_as<R, typename Calls::result> && ((parameter_info<Inputs, Ps>::id != faulty_id) && ...) && id != null_id
          ? class_number(id, model<typename Calls::signature::hierarchy>::size)
          : none;
};

/// Lists the specializer of each method. This template is never defined, which keeps it small in debugging information.
template <int... Classes>
struct on_classes;

template <class Domain, bool IsTotal, class Specializers>
struct short_table;

template <class Domain, bool IsTotal, int... Specializers>
struct short_table<Domain, IsTotal, on_classes<Specializers...>> {
  using specializers = on_classes<Specializers...>;
  static constexpr int count = sizeof...(Specializers);

  using domain = Domain;
  using cell = small_unsigned<count>;

  static constexpr auto winners =
      find_winners<cell, int{key_range<Domain>::span}, model<typename Domain::hierarchy>::size, count>(
          model<typename Domain::hierarchy>::lists, Domain::keys.class_at + key_range<Domain>::lowest,
          Domain::keys.statuses, array<int, count>{{Specializers...}}.at, IsTotal);
};

/// The part of a short_table that a call reads at run time: the method for each key.
template <class Table>
struct short_cells {
  using keys = key_range<typename Table::domain>;

  static constexpr auto cells = trimmed<int{keys::span}>(Table::winners.at);

  LINEAGE_DETAIL_DELIVERY static constexpr auto method_for(unsigned key) noexcept -> unsigned {
    unsigned const place = key - keys::lowest;
    if (place >= keys::span) [[unlikely]] {
      return Table::count;
    }
    return LINEAGE_DETAIL_TABLE(cells).at[place];
  }
};

template <class Calls, bool AreShort, int... Specializers>
struct table_if_short {
  using type = void;
};

template <class Calls, int... Specializers>
struct table_if_short<Calls, true, Specializers...> {
  using table = short_table<typename Calls::domain, Calls::is_total, on_classes<Specializers...>>;
  using type = if_<table::winners.is_ordinary, table, void>;
};

/// The table for some short_methods, or void if they need the full path.
template <class Calls, class... Methods>
using short_table_for = typename table_if_short<Calls, first_true({(Methods::specializer == none)..., false}) == none,
                                                Methods::specializer...>::type;

}  // namespace lineage::detail
