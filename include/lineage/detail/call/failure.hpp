// The cold path: says why a call cannot go on, and raises the error.
#pragma once

#include <lineage/detail/source/domain.hpp>
#include <lineage/detail/table/null_class.hpp>

namespace lineage::detail {

enum class failure { unknown_class, no_entry, inexact, no_next, argument_changed, null_method };

/// Why a call finds no entry in a table.
constexpr auto failure_past_entries(bool has_gap) noexcept -> failure {
  return has_gap ? failure::no_entry : failure::unknown_class;
}

/// The start of the error message. It ends in an open bracket, and the names of the classes follow.
inline auto words_for(failure why) noexcept -> char const* {
  switch (why) {
    case failure::inexact:
      return "lineage: unknown class: an on<...> method needs listed concrete classes, and got (";
    case failure::no_next:
      return "lineage: no next method for (";
    case failure::argument_changed:
      return "lineage: a method has moved from or replaced an argument, so no next method can run for (";
    case failure::null_method:
      return "lineage: a null pointer stands as the method for (";
    case failure::unknown_class:
    case failure::no_entry:
    default:
      return "lineage: no applicable method for (";
  }
}

template <failure Why>
using error_for =
    if_<Why == failure::unknown_class || Why == failure::inexact, unknown_class,
        if_<Why == failure::no_next || Why == failure::argument_changed, no_next_method, no_applicable_method>>;

/// Writes the words, and then the names up to the closing bracket.
inline void name_classes(message& text, char const* words, char const* const* names, int count) noexcept {
  for (int k = 0; k != count; ++k) text << (k == 0 ? words : ", ") << names[k];
  text << ")";
}

/// All that a message needs to know of an argument, in two registers.
template <class Domain>
struct seen_argument {
  void const* object;
  unsigned key;
};

/// Writes why an argument has no class, if it has none.
template <class Domain>
auto complain_of(message& text, seen_argument<Domain> seen) -> bool {
  if (key_range<Domain>::admits(seen.key)) return false;
  Domain::complain(text << "lineage: unknown class: ", seen.object);
  return true;
}

/// Writes the message. Returns true if an argument has an unknown class, which then is the cause whatever `why` says.
template <class... Domains>
LINEAGE_DETAIL_COLD auto describe_failure(message& text, failure why, seen_argument<Domains>... seen) -> bool {
  if ((detail::complain_of(text, seen) || ...)) return true;
  char const* const names[] = {
      class_name_at<typename Domains::hierarchy>(static_cast<int>(key_range<Domains>::class_of(seen.key)))...};
  name_classes(text, words_for(why), names, sizeof...(Domains));
  return false;
}

inline void name_unlisted(message& text, std::type_info const& type, char const* listed) noexcept {
  write_type(text << "; ", type);
  text << " is not listed in the hierarchy, and acts as " << listed;
}

/// Adds the name of an argument's class, if RTTI shows that the object only acts as the listed class.
template <class Domain>
void name_if_unlisted(message& /*text*/, seen_argument<Domain> /*seen*/) noexcept {}

#if LINEAGE_DETAIL_RTTI
template <class H, class Root>
void name_if_unlisted(message& text, seen_argument<object_domain<H, Root, rtti_source<H, Root>>> seen) noexcept {
  std::type_info const& type = typeid(*static_cast<Root const*>(seen.object));
  if (!same_type(type, *rtti_source<H, Root>::probes.at[seen.key].type))
    name_unlisted(text, type, class_name_at<H>(static_cast<int>(seen.key)));
}
#endif

template <class Domain, bool Nullable>
void name_if_unlisted(message& text, seen_argument<domain_with_null<Domain, Nullable>> seen) noexcept {
  if (seen.object != nullptr) detail::name_if_unlisted(text, seen_argument<Domain>{seen.object, seen.key});
}

template <failure Why, class Handler, class Declared, class... Domains>
[[noreturn]] LINEAGE_DETAIL_PER_MODE LINEAGE_DETAIL_COLD void fail(seen_argument<Domains>... seen) {
  message text;
  [[maybe_unused]] bool const unknown = detail::describe_failure(text, Why, seen...);
  // Any other failure may come after a method has destroyed an object.
  if constexpr (Why == failure::no_entry || Why == failure::inexact) {
    if (!unknown) (detail::name_if_unlisted(text, seen), ...);
  }
  if constexpr (Why == failure::no_entry) {
    if (unknown) raise<unknown_class, Handler, Declared>(text);
  }
  raise<error_for<Why>, Handler, Declared>(text);
}

/// The failure path of a closed generic. `Domains` are the table's.
template <class Domains>
struct closed_failure;

template <class... Domains>
struct closed_failure<mp_list<Domains...>> {
  using hierarchy = typename boost::mp11::mp_front<mp_list<Domains...>>::hierarchy;
  using stem = keep_if<(is_nullable<Domains> || ...), closed_failure>;

  template <class Context, failure Why>
  [[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE static inline void raise(
      typename Context::frame const& frame) {
    raise_for<Context, Why>(frame, static_cast<typename Context::signature::dispatched_inputs*>(nullptr));
  }

 private:
  template <class Context, failure Why, class... Inputs>
  [[noreturn]] LINEAGE_DETAIL_INLINE LINEAGE_DETAIL_ANYWHERE static inline void raise_for(
      typename Context::frame const& frame, mp_list<Inputs...>* /*input_list*/) {
    LINEAGE_DETAIL_RAISE(detail::fail<Why, typename Context::options::handler, typename Context::signature::declared>(
        seen_argument<Domains>{Inputs::found_in(frame).object,
                               detail::table_key<Domains>(Inputs::found_in(frame))}...));
  }
};

/// Stands in place of a chain in a cell whose calls raise an error.
template <failure Why>
struct failing;

}  // namespace lineage::detail
