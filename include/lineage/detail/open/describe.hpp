// Turns what the compiler knows of a hierarchy and a list of methods into a registration.
#pragma once

#include <lineage/detail/open/method_code.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI

template <class Root, class T>
auto match_erased(void const* object) noexcept -> rtti_match {
  return detail::match_class<Root, T>(*static_cast<Root const*>(object));
}

template <class Root, class T>
constexpr auto erased_probe_for() -> erased_probe {
  if constexpr (worth_matching<Root, T>) {
    return {probe_for<Root, T>().type, &match_erased<Root, T>, true};
  } else {
    return {nullptr, nullptr, false};
  }
}

template <class Root, class... Ts>
constexpr auto erased_probes_for(mp_list<Ts...>* /*classes*/) -> array<erased_probe, sizeof...(Ts)> {
  return {{erased_probe_for<Root, Ts>()...}};
}

/// A class itself may be incomplete, so it is known by the type_info of a wrapper.
template <class... Ts>
constexpr auto identities_of(mp_list<Ts...>* /*classes*/) -> array<std::type_info const*, sizeof...(Ts)> {
  return {{&typeid(std::type_identity<Ts>)...}};
}

template <class H>
inline constexpr auto class_identities = detail::identities_of(static_cast<typename model<H>::classes*>(nullptr));

#endif

template <class H, class Slot>
struct described_axis {
  using domain = typename Slot::domain;

  static constexpr auto statuses = trimmed<model<typename domain::hierarchy>::size>(domain::keys.statuses);
  static constexpr axis_description value{std::is_same_v<typename domain::hierarchy, H> ? statuses.at : nullptr,
                                          nullptr};
};

#if LINEAGE_DETAIL_RTTI
template <class H, dynamic_slot Slot>
struct described_axis<H, Slot> {
  using domain = typename Slot::domain;

  static constexpr auto statuses = trimmed<model<H>::size>(domain::keys.statuses);
  static constexpr auto probes =
      detail::erased_probes_for<typename domain::root>(static_cast<typename domain::objects*>(nullptr));
  static constexpr axis_description value{statuses.at, probes.at};
};
#endif

template <class H, class Slots>
struct described_hierarchy;

template <class H, class... Slots>
struct described_hierarchy<H, mp_list<Slots...>> {
  static constexpr auto graph = model<H>::graph::value;
  static constexpr axis_description axes[] = {described_axis<H, Slots>::value...};
#if LINEAGE_DETAIL_RTTI
  static constexpr hierarchy_description value{graph.graph(), graph.declared_abstract, class_names<H>::joined.at,
                                               class_identities<H>.at, axes};
#else
  static constexpr hierarchy_description value{graph.graph(), graph.declared_abstract, class_names<H>::joined.at,
                                               nullptr, axes};
#endif
};

template <class Core, class Context, class Store, class Info>
auto describe_method() noexcept -> method_description {
  using declared = method_code<Core, Context, Store, typename Info::type>;
  method_description out{Info::codes::at, reinterpret_cast<erased_code>(&declared::enter),
                         reinterpret_cast<erased_code>(&declared::resume), nullptr, nullptr};
  if constexpr (requires { typename Info::swapped; }) {
    using swapped = method_code<Core, Context, Store, typename Info::swapped>;
    out.enter_swapped = reinterpret_cast<erased_code>(&swapped::enter);
    out.resume_swapped = reinterpret_cast<erased_code>(&swapped::resume);
  }
  return out;
}

template <class Core, class Context, class Store, class... Infos>
auto describe_methods(mp_list<Infos...>* /*infos*/) -> std::vector<method_description> {
  return {describe_method<Core, Context, Store, Infos>()...};
}

/// Only for methods and a hierarchy with no mistake.
template <class Core, class Wider, class Bundle>
auto describe_bundle(Bundle&& methods) -> std::unique_ptr<registration> {
  using signature = typename Core::template signature_in<Wider>;
  using store = typename Bundle::store_type;
  using context = call_context<signature, typename Core::options, open_position<Core, store>, self_probe_for<signature>,
                               open_failure>;
  auto out = std::make_unique<registration>();
  out->hierarchy = &described_hierarchy<Wider, typename signature::dispatched_slots>::value;
  out->descriptions = detail::describe_methods<Core, context, store>(
      static_cast<typename method_list<signature, Bundle>::infos*>(nullptr));
  if constexpr (!std::is_empty_v<Bundle>) {
    out->state = new store(static_cast<store&&>(methods));
    out->destroy_state = [](void const* state) noexcept { delete static_cast<store const*>(state); };
  }
  return out;
}

template <class Core, class Bundle, class Plain = typename plain_signature<typename Core::declared>::type>
struct described_first_methods;

/// Until something is added, the first methods run as a closed generic.
template <class Core, class Bundle, class R, class... Args, bool Noexcept>
struct described_first_methods<Core, Bundle, R(Args...) noexcept(Noexcept)> {
  using parts = generic_parts<typename Core::template signature_in<typename Core::hierarchy, false>,
                              typename Core::options, Bundle>;

  static auto call(Core const* generic, passed_on<Args>... args) -> R {
    return parts::target::template run<R, passed_on<Args>...>({generic, nullptr, nullptr}, args...);
  }

  template <class... Slots, int... Ks>
  static auto entry_for(void const* const* dispatched, mp_list<Slots...>* /*slots*/, ints<Ks...> /*axes*/) -> unsigned {
    return dispatcher<parts>::entry_for(*static_cast<typename Slots::form::value const*>(dispatched[Ks])...);
  }

  static auto applies_to(void const* const* dispatched) -> bool {
    using slots_type = typename parts::signature::dispatched_slots;
    return entry_for(dispatched, static_cast<slots_type*>(nullptr), indices<length_of<slots_type>>{}) <
           unsigned{dispatcher<parts>::table::entry_count};
  }

  static auto describe() -> std::unique_ptr<registration> {
    return detail::describe_bundle<Core, typename Core::hierarchy>(Bundle{});
  }

  static constexpr typename Core::first_methods value{&call, &applies_to, &describe, &innermost_call};
};

}  // namespace lineage::detail
