// Finds the class of a polymorphic object by RTTI.
#pragma once

#include <lineage/detail/source/family.hpp>
#include <lineage/detail/source/foreign_types.hpp>
#include <lineage/detail/source/vtable_cache.hpp>

namespace lineage::detail {

template <class T>
concept has_rtti = LINEAGE_DETAIL_RTTI != 0 && std::is_polymorphic_v<T>;

template <class H, class Root>
struct rtti_source;

#if LINEAGE_DETAIL_RTTI

struct rtti_match {
  bool found;     // the object is of this class, or of a subclass
  bool contains;  // and this is the very Root subobject that arrived
  int offset;
};

template <class Root, class T>
constexpr auto match_class(Root const& object) noexcept -> rtti_match {
  Root const* const address = LINEAGE_DETAIL_ADDRESS_OF(object);
  T const* const found = cast_by_rtti<T>(address);
  if constexpr (derives<T, Root>) {
    if (found != nullptr && static_cast<Root const*>(found) == address) {
      return {true, true, std::is_constant_evaluated() ? 0 : bytes_between(address, found)};
    }
  }
  return {found != nullptr, false, 0};
}

/// Root's bases are ancestors of anything that is found, and dynamic_cast refuses the inaccessible ones.
template <class Root, class T>
concept worth_matching = std::is_class_v<T> && (std::is_same_v<T, Root> || !LINEAGE_DETAIL_IS_BASE_OF(T, Root));

template <class Root>
struct rtti_probe {
  std::type_info const* type;  // null unless the class derives from Root
  rtti_match (*match)(Root const&) noexcept;
  bool can_match;  // since GCC's sanitizers do not let a constant expression compare a pointer with null
};

template <class Root, class T>
constexpr auto probe_for() -> rtti_probe<Root> {
  if constexpr (!worth_matching<Root, T>) {
    return {nullptr, nullptr, false};
  } else if constexpr (derives<T, Root>) {
    return {&typeid(T), &match_class<Root, T>, true};
  } else {
    return {nullptr, &match_class<Root, T>, true};
  }
}

template <class Root, class... Ts>
constexpr auto probes_for(mp_list<Ts...>* /*classes*/) -> array<rtti_probe<Root>, sizeof...(Ts)> {
  return {{probe_for<Root, Ts>()...}};
}

template <class H, class Root>
struct rtti_source : class_keys<H> {
  static constexpr bool abstract_arrives = true;

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) noexcept -> place {
    if (std::is_constant_evaluated()) return most_specific_ancestor(object);
#if LINEAGE_DETAIL_VTABLE_KEY
    return cache.template find<&search>(object);
#else
    return search(object);
#endif
  }

  static void complain(message& text, Root const& object) noexcept {
    text << "an object passed as " << name_in<H, Root>() << " has the type " << typeid(object).name()
         << ", which has no single most specific ancestor in the hierarchy; add a class_<...> for it";
  }

 private:
  static constexpr int size = model<H>::size;
  static constexpr auto probes =
      detail::probes_for<Root>(static_cast<typename complete_classes<H, Root>::type*>(nullptr));
  static constexpr auto graph = model<H>::graph::value;

#if LINEAGE_DETAIL_VTABLE_KEY
  static inline vtable_cache cache{};
#endif

  LINEAGE_DETAIL_COLD static auto search(Root const& object) noexcept -> place {
    Root const* const address = LINEAGE_DETAIL_ADDRESS_OF(object);
    for (int c = 0; c != size; ++c) {
      if (probes.at[c].type != nullptr && same_type(*probes.at[c].type, typeid(object))) {
        return {static_cast<unsigned>(c), bytes_between(address, dynamic_cast<void const*>(address))};
      }
    }
    return most_specific_ancestor(object);
  }

  /// Visits subclasses first. After the first match, any other must be one of its ancestors.
  static constexpr auto most_specific_ancestor(Root const& object) noexcept -> place {
    place best{no_key, 0};
    bool is_ancestor[extent(size)]{};
    for (int i = size; i-- != 0;) {
      int const c = graph.order[i];
      if (!is_ancestor[c]) {
        rtti_match const match = probes.at[c].can_match ? probes.at[c].match(object) : rtti_match{};
        if (!match.found) continue;
        if (best.key != no_key || !match.contains) return {no_key, 0};
        best = {static_cast<unsigned>(c), match.offset};
      }
      for (int e = graph.first[c]; e != graph.first[c + 1]; ++e) is_ancestor[graph.supers[e]] = true;
    }
    return best;
  }
};

#endif

}  // namespace lineage::detail
