// Finds the class of a polymorphic object by RTTI.
#pragma once

#include <lineage/detail/rtti/type_query.hpp>
#include <lineage/detail/rtti/vtable_cache.hpp>
#include <lineage/detail/source/cpp_classes.hpp>
#include <lineage/detail/source/rtti_search.hpp>

namespace lineage::detail {

template <class T>
concept has_rtti = LINEAGE_DETAIL_RTTI != 0 && std::is_polymorphic_v<T>;

template <class H, class Root>
struct rtti_source;

template <class Source, int Classes>
struct LINEAGE_DETAIL_PER_BINARY cache_of {
  static inline vtable_cache<cache_size_for(Classes)> cache;
};

#if LINEAGE_DETAIL_RTTI

template <class Source>
struct searching {
  auto operator()(auto const& object) const noexcept -> finding { return Source::search(object); }
};

template <class H, class Root>
struct rtti_source : class_keys<H, H> {
  static constexpr bool abstract_arrives = true;

  LINEAGE_DETAIL_INLINE static constexpr auto locate(Root const& object) noexcept -> place {
    if (std::is_constant_evaluated()) {
      return detail::most_specific_ancestor<size>(object, graph.graph(), graph.order, probes.at);
    }
    LINEAGE_DETAIL_HOST_ONLY(rtti);
    place const found = cache_of<rtti_source, size>::cache.template find<rtti_source>(object);
    if constexpr (!LINEAGE_DETAIL_VTABLE_KEY && needs_offset<H, Root>) {
      // On this path the cache gives the offset of the whole object. If the object's class is not listed, its listed
      // ancestor may lie at another offset.
      if (found.key != no_key && probes.at[found.key].type != &typeid(object)) {
        rtti_match const part = probes.at[found.key].match(LINEAGE_DETAIL_ADDRESS_OF(object));
        return {part.contains ? found.key : no_key, part.offset};
      }
    }
    return found;
  }

  LINEAGE_DETAIL_INLINE static inline auto query_about(Root const& object) noexcept
      -> type_query<Root, searching<rtti_source>> {
    return type_query<Root, searching<rtti_source>>::about(object, {});
  }

  /// Finds the subobject whose C++ class is at position `cls` of `Objects`, a list with an element for each class of H.
  template <class Objects>
  static auto match(Root const& object, int cls) noexcept -> rtti_match {
    static constexpr auto by_object = detail::probes_for<Root>(static_cast<only_complete<Root, Objects>*>(nullptr));
    rtti_probe<Root> const& wanted = by_object.at[cls];
    place const found = locate(object);
    if (found.key != no_key && probes.at[found.key].type == wanted.type) return {true, true, found.offset};
    return wanted.can_match ? wanted.match(LINEAGE_DETAIL_ADDRESS_OF(object)) : rtti_match{};
  }

  static void complain(message& text, Root const* object) noexcept {
    complain_of_type(text, name_in<H, Root>(), typeid(*object));
  }

  static constexpr auto probes =
      detail::probes_for<Root>(static_cast<only_complete<Root, typename model<H>::classes>*>(nullptr));

  LINEAGE_DETAIL_COLD static auto search(Root const& object) noexcept -> finding {
    return detail::search_classes<size>(object, graph.graph(), graph.order, probes.at, true);
  }

 private:
  static constexpr int size = model<H>::size;
  static constexpr auto graph = model<H>::graph::value;
};

#endif

}  // namespace lineage::detail
