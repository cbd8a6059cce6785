// The cold path: says why a call cannot go on, and raises the error.
#pragma once

#include <lineage/detail/dispatch/dispatched.hpp>

namespace lineage::detail {

enum class failure { no_entry, inexact, no_next, spoiled, null_method };

inline auto complain_of(message& /*text*/, nothing /*not dispatched*/) noexcept -> bool { return false; }

template <class Domain>
auto complain_of(message& text, sighting<Domain> seen) -> bool {
  if (window<Domain>::admits(seen.key)) return false;
  Domain::complain(text << "lineage: unknown class: ", seen.object);
  return true;
}

inline void name_class(message& /*text*/, char const*& /*separator*/, nothing /*not dispatched*/) noexcept {}

template <class Domain>
void name_class(message& text, char const*& separator, sighting<Domain> seen) noexcept {
  auto const cls = static_cast<int>(window<Domain>::class_of(seen.key));
  text << separator << nth_name(class_names<typename Domain::hierarchy>::joined.at, cls);
  separator = ", ";
}

template <failure Why, class Handler, class... Sightings>
[[noreturn]] LINEAGE_DETAIL_COLD void fail(Sightings... seen) {
  message text;
  if ((detail::complain_of(text, seen) || ...)) raise<unknown_class, Handler>(text);
  if constexpr (Why == failure::no_entry) text << "lineage: no applicable method for (";
  if constexpr (Why == failure::null_method) text << "lineage: a null pointer stands as the method for (";
  if constexpr (Why == failure::no_next) text << "lineage: no next method for (";
  if constexpr (Why == failure::spoiled)
    text << "lineage: a method has moved from or replaced an argument, so no next method can run for (";
  if constexpr (Why == failure::inexact)
    text << "lineage: unknown class: an on<...> method needs listed concrete classes, and got (";
  char const* separator = "";
  (detail::name_class(text, separator, seen), ...);
  using error = if_<Why == failure::inexact, unknown_class,
                    if_<Why == failure::no_next || Why == failure::spoiled, no_next_method, no_applicable_method>>;
  raise<error, Handler>(text << ")");
}

/// What the code of a call depends on besides its methods.
template <class Protocol, class Settings, class State>
struct context {
  using protocol = Protocol;
  using settings = Settings;
  using state = State;
};

template <class Context, failure Why, class Holders = typename Context::protocol::holders>
struct failing;

template <class Context, failure Why, class... Holders>
struct failing<Context, Why, mp_list<Holders...>> {
  [[noreturn]] LINEAGE_DETAIL_INLINE static auto run(typename Context::state const* /*state*/, Holders... held) ->
      typename Context::protocol::result {
    detail::fail<Why, typename Context::settings::handler>(held.sight()...);
  }
};

}  // namespace lineage::detail
