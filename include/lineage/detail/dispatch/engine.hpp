// Joins a generic's table to the code of its entries.
#pragma once

#include <lineage/detail/dispatch/entries.hpp>
#include <lineage/detail/dispatch/roster.hpp>

namespace lineage::detail {

template <class Protocol, class Settings, class Bundle>
using plan_for =
    plan<typename axes_of<Protocol>::domains, Settings::for_table(model<typename Protocol::hierarchy>::rules),
         typename roster<Protocol, Bundle>::codes>;

/// Only for a generic whose table has no mistake.
template <class Protocol, class Settings, class Bundle, class Holders = typename Protocol::holders,
          class Positions = typename axes_of<Protocol>::positions>
struct engine;

template <class Protocol, class Settings, class Bundle, class... Holders, int... Positions>
struct engine<Protocol, Settings, Bundle, mp_list<Holders...>, ints<Positions...>> {
  using protocol = Protocol;
  using settings = Settings;
  using state = typename Bundle::state_type;
  using result = typename Protocol::result;
  using call_context = context<Protocol, Settings, state>;
  using plan_type = plan_for<Protocol, Settings, Bundle>;
  using table_type = table<plan_type>;
  using methods = typename roster<Protocol, Bundle>::methods;
  using starts = typename entries_of<call_context, plan_type, methods>::starts;
  using entries = typename entries_of<call_context, plan_type, methods>::type;

  /// One for each number that the table can give.
  using cases = mp_append<entries, keep_if<table_type::has_inexact_cell, failing<call_context, failure::inexact>>,
                          mp_list<failing<call_context, failure::no_entry>>>;

  LINEAGE_DETAIL_INLINE static constexpr auto run(state const* stored, typename Holders::value&... arguments)
      -> result {
    return dispatch(stored, Holders::hold(arguments, false)...);
  }

  /// The type in which a dispatched argument can be looked at without being taken.
  template <int Position, class Holder = type_at<mp_list<Holders...>, Position>>
  using view = if_<Holder::facts::by_reference, typename Holder::value const&, typename Holder::facts::value const&>;

  template <int Position>
  LINEAGE_DETAIL_INLINE static constexpr auto sight(view<Position> argument)
      -> sighting<typename type_at<mp_list<Holders...>, Position>::domain> {
    auto const found = form<typename Protocol::hierarchy, view<Position>>::locate(argument);
    return {found.object, found.key};
  }

  static constexpr auto applies_to(view<Positions>... arguments) -> bool {
    return table_type::entry(sight<Positions>(arguments).key...) < unsigned{table_type::entry_count};
  }

 private:
  using select = selector<result(state const*, Holders...)>;

  LINEAGE_DETAIL_INLINE static constexpr auto dispatch(state const* stored, Holders... held) -> result {
    return by_keys(stored, held..., detail::nth<Positions>(held...).found.key...);
  }

  template <class... Keys>
  LINEAGE_DETAIL_INLINE static constexpr auto by_keys(state const* stored, Holders const&... held, Keys... keys)
      -> result {
    if constexpr (table_type::fits_switch()) {
      // The switch checks the first key, so only a lone one is checked here, where compilers merge the two checks.
      if (table_type::template out_of_range<(Protocol::arity > 1 ? 1 : 0)>(keys...)) [[unlikely]] {
        failing<call_context, failure::no_entry>::run(stored, held...);
      }
      return select::template route<cases, typename table_type::routes>(table_type::flat_place(keys...), stored,
                                                                        held...);
    } else {
      return select::template run<cases>(table_type::entry(keys...), stored, held...);
    }
  }
};

}  // namespace lineage::detail
