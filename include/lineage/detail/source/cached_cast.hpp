// A dynamic_cast that remembers its answer for each dynamic type. All casts of one binary share a cache.
#pragma once

#include <lineage/detail/source/base_filter.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI

/// One pair of a class to cast from and a class to cast to.
struct cast_route {
#if LINEAGE_DETAIL_VTABLE_KEY
  std::type_info const* from;
  std::type_info const* to;
  std::size_t filter;  // of the name of `to`; 0, which rules nothing out, until the first cast

  auto cast(void const* object) const noexcept -> void const* { return cast_by_vtable(object, *from, *to); }
#else
  void const* (*cast)(void const*) noexcept;
#endif
  unsigned number;  // 0 until the first cast
};

/// Stands in place of the offset of a cast that fails. A real offset with this value is never cached.
inline constexpr int failed_cast = -0x7fffffff;

/// A query for vtable_cache.hpp. The answer is the route's number, and the offset or failed_cast.
struct cast_query {
  struct question {
    std::size_t key;
    void const* object;
    cast_route* route;
  };

  std::size_t key;
  void const* object;
  cast_route const* route;
  unsigned number;

  LINEAGE_DETAIL_INLINE static inline auto query_about(question const& asked) noexcept -> cast_query {
    return {asked.key, asked.object, asked.route, detail::load_relaxed(asked.route->number)};
  }

  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto salt() const noexcept -> std::size_t { return number; }
  [[nodiscard]] LINEAGE_DETAIL_INLINE inline auto accepts(place answer) const noexcept -> bool {
    return answer.key == number;
  }

  /// An offset that does not fit in the answer is returned under a number other than the route's, and so is never
  /// cached.
  [[nodiscard]] auto search() const noexcept -> place {
    void const* const found = route->cast(object);
    if (found == nullptr) return {number, failed_cast};
    std::ptrdiff_t const offset = bytes_between(object, found);
    return {fits_int(offset) && offset != failed_cast ? number : ~number, static_cast<int>(offset)};
  }
};

/// Nearly all casts of a dynamic type to a class fail, and the type's filter answers for those. So the cache needs room
/// only for the types and their bases, and not for every pair.
struct LINEAGE_DETAIL_PER_BINARY cast_cache {
  static constexpr std::size_t size = sizeof(void*) == 8 ? 16384 : 1024;

  /// The caches allow few probes, so that a full cache adds little to the cost of the cast itself.
  static inline vtable_cache<size, 4> answers;
#if LINEAGE_DETAIL_VTABLE_KEY
  static inline vtable_cache<size, 8> filters;
#endif
  static inline int routes;

  /// Numbers a route at its first cast. An odd factor keeps the numbers distinct and not 0, and spreads them over the
  /// cache.
  LINEAGE_DETAIL_COLD static void give_number(cast_route& route) noexcept {
    detail::replace_if_equal(route.number, 0, static_cast<unsigned>(add_and_fetch(routes, 1)) * 0x9e3779b1U);
#if LINEAGE_DETAIL_VTABLE_KEY
    detail::replace_if_equal(route.filter, 0, filter_of_name(*route.to));
#endif
  }

  LINEAGE_DETAIL_NOINLINE static auto find_offset_slowly(std::size_t key, void const* object,
                                                         cast_route& route) noexcept -> std::ptrdiff_t {
    if (detail::load_relaxed(route.number) == 0) give_number(route);
#if LINEAGE_DETAIL_VTABLE_KEY
    if (filter_query::rules_out(filters.find<filter_query>(filter_query{key, object}),
                                detail::load_relaxed(route.filter)))
      return failed_cast;
#endif
    place const found = answers.find<cast_query>(cast_query::question{key, object, &route});
    return found.key == detail::load_relaxed(route.number) ? found.offset : bytes_between(object, route.cast(object));
  }

  /// Finds the offset for a cast that the filter has not ruled out.
  LINEAGE_DETAIL_NOINLINE static auto find_likely_offset(std::size_t key, void const* object,
                                                         cast_route& route) noexcept -> std::ptrdiff_t {
    if (place found{}; answers.find_at_home(cast_query::query_about({key, object, &route}), found)) [[likely]] {
      return found.offset;
    }
    return find_offset_slowly(key, object, route);
  }

  /// The offset, or failed_cast. It is not forced inline, so that an optimizer simplifies it once, and not at each use.
  static inline auto find_offset(std::size_t key, void const* object, cast_route& route) noexcept -> std::ptrdiff_t {
#if LINEAGE_DETAIL_VTABLE_KEY
    if (place filter{}; filters.find_at_home(filter_query{key, object}, filter) &&
                        filter_query::rules_out(filter, detail::load_relaxed(route.filter)))
      return failed_cast;
#endif
    return find_likely_offset(key, object, route);
  }
};

template <class From, class To>
struct LINEAGE_DETAIL_PER_BINARY route_between {
#if LINEAGE_DETAIL_VTABLE_KEY
  static inline cast_route route{&typeid(From), &typeid(To), 0, 0};
#else
  static auto cast(void const* object) noexcept -> void const* {
    return detail::cast_by_rtti<To>(static_cast<From const*>(object));
  }

  static inline cast_route route{&cast, 0};
#endif
};

template <class To, class From>
LINEAGE_DETAIL_INLINE constexpr auto cached_cast(From const* object) noexcept -> To const* {
  if (std::is_constant_evaluated()) return dynamic_cast<To const*>(object);
  LINEAGE_DETAIL_HOST_ONLY(rtti);
  cast_route& route = route_between<From, To>::route;
#if LINEAGE_DETAIL_VTABLE_KEY
  std::ptrdiff_t const offset = cast_cache::find_offset(vtable_key(object), object, route);
  if (offset == failed_cast) return nullptr;
  void const* const found = reinterpret_cast<char const*>(object) + offset;
  if (found == nullptr) unreachable();  // or the caller would test for null again
  return static_cast<To const*>(found);
#else
  // The dynamic type alone tells neither which of several subobjects this is, nor where the virtual bases of an object
  // under construction lie. So only a failure is taken from the cache, and only for the subobject at the start of the
  // object.
  bool const fails =
      dynamic_cast<void const*>(object) == object &&
      cast_cache::find_offset(reinterpret_cast<std::uintptr_t>(&typeid(*object)), object, route) == failed_cast;
  return fails ? nullptr : detail::cast_by_rtti<To>(object);
#endif
}

#else

template <class To, class From>
auto cached_cast(From const* object) noexcept -> To const*;

#endif

}  // namespace lineage::detail
