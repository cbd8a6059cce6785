// Finds the class of an object by casting it to each class of the hierarchy, without a cache.
#pragma once

#include <lineage/detail/limits.hpp>
#include <lineage/detail/rtti/cast_search.hpp>
#include <lineage/detail/source/key.hpp>

namespace lineage::detail {

struct rtti_match {
  bool found;     // the object is of this class, or of a subclass
  bool contains;  // that class contains the very Root subobject that arrived, at an offset that fits an int
  int offset;
};

/// What casts can tell of one class. `Object` is the Root that arguments arrive as, or void in an open generic.
template <class Object>
struct rtti_probe {
  std::type_info const* type;  // null unless the casts are those of RTTI
  rtti_match (*match)(Object const*) noexcept;
  bool can_match;  // false if `match` is null; under GCC's sanitizers a constant expression cannot test the pointer
  bool derives_from_root;
};

inline void write_type(message& text, std::type_info const& type) noexcept {
  char* const readable = demangle(type.name());
  text << (readable == nullptr ? type.name() : readable);
  std::free(readable);
}

/// The `Caster` for RTTI. casts_source.hpp has the `Caster` for lineage::casts.
struct by_rtti;

template <class Root, class T, class Object, class Caster>
constexpr auto match_class(Object const* object) noexcept -> rtti_match {
  auto const* const address = static_cast<Root const*>(object);
  T const* const found = Caster::template cast<T>(address);
  if constexpr (derives<T, Root>) {
    if (found != nullptr && static_cast<Root const*>(found) == address) {
      if (std::is_constant_evaluated()) return {true, true, 0};
      std::ptrdiff_t const offset = bytes_between(address, found);
      return {true, fits_int(offset), static_cast<int>(offset)};
    }
  }
  return {found != nullptr, false, 0};
}

template <class Root, class T, class Object, class Caster>
constexpr auto probe_for() -> rtti_probe<Object> {
  if constexpr (Caster::template can_ask<Root, T>) {
    return {Caster::template type<T>(), &match_class<Root, T, Object, Caster>, true, derives<T, Root>};
  } else {
    return {};
  }
}

template <class Root, class Object = Root, class Caster = by_rtti, class... Ts>
constexpr auto probes_for(mp_list<Ts...>* /*classes*/) -> array<rtti_probe<Object>, sizeof...(Ts)> {
  return {{probe_for<Root, Ts, Object, Caster>()...}};
}

/// The single most specific listed class of an object, or no_key. Subclasses are tried first, and every match after the
/// first must be an ancestor of the first.
template <int MaxClasses, class Root, class Probe>
constexpr auto most_specific_ancestor(Root const& object, class_graph graph, int const* order,
                                      Probe const* probes) noexcept -> place {
  place best{no_key, 0};
  bool is_ancestor[extent(MaxClasses)]{};
  for (int i = graph.size; i-- != 0;) {
    int const c = order[i];
    if (!is_ancestor[c]) {
      rtti_match const match = probes[c].can_match ? probes[c].match(LINEAGE_DETAIL_ADDRESS_OF(object)) : rtti_match{};
      if (!match.found) continue;
      if (best.key != no_key || !match.contains) return {no_key, 0};
      best = {static_cast<unsigned>(c), match.offset};
    }
    for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) is_ancestor[graph.supers[e]] = true;
  }
  return best;
}

#if LINEAGE_DETAIL_RTTI

/// Whether to try casting a Root to T. Root's own bases are skipped: they are ancestors of any class that is found, and
/// dynamic_cast refuses those that are inaccessible.
template <class Root, class T>
concept worth_matching = std::is_class_v<T> && (std::is_same_v<T, Root> || !LINEAGE_DETAIL_IS_BASE_OF(T, Root));

struct by_rtti {
  template <class Root, class T>
  static constexpr bool can_ask = worth_matching<Root, T>;

  template <class T, class Root>
  static constexpr auto cast(Root const* object) noexcept -> T const* {
    return detail::cast_by_rtti<T>(object);
  }

  template <class T>
  static constexpr auto type() noexcept -> std::type_info const* {
    return &typeid(T);
  }
};

/// The vtable names the dynamic type and the distance to the whole object, and so decides the answer for a listed
/// class. For an unlisted class, it must also decide which Root subobject arrived, and the offset if that is wanted.
template <int MaxClasses, class Root, class Probe>
auto search_classes(Root const& object, class_graph graph, int const* order, Probe const* probes,
                    [[maybe_unused]] bool wants_offset) noexcept -> finding {
  Root const* const address = LINEAGE_DETAIL_ADDRESS_OF(object);
  std::ptrdiff_t const offset = bytes_between(address, dynamic_cast<void const*>(address));
  for (int c = 0; c != graph.size && fits_int(offset); ++c) {
    if (probes[c].derives_from_root && same_type(*probes[c].type, typeid(object)))
      return {{static_cast<unsigned>(c), static_cast<int>(offset)}, decider::own_vtable};
  }
  place const found = detail::most_specific_ancestor<MaxClasses>(object, graph, order, probes);
#if LINEAGE_DETAIL_VTABLE_KEY
  std::type_info const& target = wants_offset && found.key != no_key ? *probes[found.key].type : typeid(Root);
  return {found, cast_search::run(address, typeid(Root), target).decided_by};
#else
  return {found, decider::neither};
#endif
}

inline void complain_of_type(message& text, char const* root, std::type_info const& type) noexcept {
  write_type(text << "an object passed as " << root << " has the type ", type);
  text << ", which has no single most specific ancestor in the hierarchy; add a class_<...> for it";
}

#endif

}  // namespace lineage::detail
