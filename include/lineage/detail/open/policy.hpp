// How an open generic treats its arguments, `next` and `self`. Compare closed_policy.
#pragma once

#include <lineage/detail/call/self_call.hpp>
#include <lineage/detail/open/chain_store.hpp>

namespace lineage::detail {

/// Whether the classes of an argument come from RTTI, so that extensions can add to them.
template <class H, class Argument, class Domain = typename form<H, Argument>::domain>
concept is_dynamic = std::is_same_v<typename Domain::source, rtti_source<H, typename Domain::root>>;

/// A domain to which extensions can add classes. The exact class may be one that a method was not compiled with, so the
/// offset to the method's specializer is looked up before the method runs; see offsets.hpp.
template <class Domain>
struct dynamic_domain : Domain {
  using offset_leads_to_specializer = void;
};

/// A number that stays the same for as long as the object lives, and differs for an object of another class.
template <class Object>
LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE inline auto type_digest([[maybe_unused]] Object const& object) noexcept
    -> unsigned {
#if LINEAGE_DETAIL_RTTI
  return static_cast<unsigned>(reinterpret_cast<std::uintptr_t>(&typeid(object)));
#else
  return 0;
#endif
}

template <class H, class Argument>
struct dynamic_form : form<H, Argument> {
  using domain = dynamic_domain<typename form<H, Argument>::domain>;

  /// The generic finds the class itself. The key serves only to notice that a method has replaced the object with
  /// another.
  template <class Value>
  LINEAGE_DETAIL_INLINE static constexpr auto locate(Value& given) -> decltype(form<H, Argument>::locate(given)) {
    auto* const object = form<H, Argument>::address_of(given);
    if constexpr (form<H, Argument>::is_replaceable || form<H, Argument>::is_smart_pointer) {
      return {object, object == nullptr ? 0 : detail::type_digest(*object), 0};
    } else {
      return {object, 0, 0};
    }
  }
};

template <class Input>
concept dynamic_input = requires { typename Input::domain::offset_leads_to_specializer; };

/// What a call carries from method to method. A method may destroy the generic, so only `self` goes back to it.
template <class Core>
struct open_call {
  Core const* generic;
  chain_store* chains;
};

/// A call's place in its chain. `Wrapped` is the type of the running method's state: its callable, or its
/// wrapped_method.
template <class Core, class Wrapped>
struct open_position : open_call<Core> {
  open_link const* at;

  template <class Path>
  LINEAGE_DETAIL_INLINE inline auto method_at(Path /*path*/) const noexcept
      -> if_<changes_itself<Wrapped>, Wrapped, Wrapped const>& {
    return *static_cast<Wrapped*>(at->method()->state);
  }
};

/// The way of a `self` back to its generic.
template <class Core>
struct open_way_back {
  Core const* generic;

  LINEAGE_DETAIL_INLINE constexpr explicit open_way_back(open_call<Core> call) noexcept : generic(call.generic) {}

  template <class Result, class... Passed>
  LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_INLINE inline auto run(Passed... args) const -> Result {
    return Core::template run<Result, Passed...>(generic, args...);
  }
};

/// The `Wrapped` of all methods without state.
struct no_state {};

/// With `Dynamic` false, this policy runs the first methods as a closed generic, which serves until something is added.
template <class Core, class Base, bool Dynamic>
struct LINEAGE_DETAIL_PER_MODE open_policy {
  static constexpr bool allows_coroutines = false;
  static constexpr bool has_exact_classes = false;

  template <class H, class Argument>
  using form_of = if_<Dynamic && is_dynamic<Base, Argument>, dynamic_form<H, Argument>, form<Base, Argument>>;

  template <class Signature, bool Present>
  using next_probe_for = next_method_for<Signature>;

  template <class Signature>
  using self_probe_for = self_call<open_way_back<Core>, typename Signature::plain>;

  template <class Signature, class State>
  using self_for = self_probe_for<Signature>;

  template <class Signature, class Store>
  using state_for = open_position<Core, no_state>;

  template <class Signature, class State, class Owner>
  using recursive_state_for = State;

  template <class Signature, class Next>
  using passed_next = next_method_for<Signature>;

  using stem = mp_list<open_policy>;
};

}  // namespace lineage::detail
