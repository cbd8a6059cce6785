// The dynamic_cast of an arm of a match, which remembers its answer for each dynamic type.
#pragma once

#include <lineage/detail/rtti/cast_cache.hpp>
#include <lineage/detail/rtti/vtable_cache.hpp>

#include <cstdint>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI && !LINEAGE_DETAIL_VTABLE_KEY

/// The cache of standard C++. The dynamic type alone tells neither which of several subobjects a cast starts from, nor
/// where the virtual bases of an object under construction lie. It does decide whether the cast fails, for the
/// subobject at the start of the object. So only that is cached.
class LINEAGE_DETAIL_PER_BINARY failure_cache {
 public:
  struct route {
    void const* (*cast)(void const*) noexcept;
    unsigned number;  // 0 until the first cast
  };

  static auto fails(std::type_info const& type, void const* object, route& way) noexcept -> bool {
    if (detail::load_relaxed(way.number) == 0)
      detail::replace_if_equal(way.number, 0, static_cast<unsigned>(add_and_fetch(routes, 1)) * 0x9e3779b1U);
    query const asked{reinterpret_cast<std::uintptr_t>(&type), object, &way, detail::load_relaxed(way.number)};
    return cache.find<query>(asked).offset != 0;
  }

 private:
  struct query {
    std::size_t key;
    void const* object;
    route const* way;
    unsigned number;

    static auto query_about(query asked) noexcept -> query { return asked; }
    [[nodiscard]] auto salt() const noexcept -> std::size_t { return number * home_step; }
    [[nodiscard]] auto pattern() const noexcept -> answer_pattern { return {{~0U, 0}, number, 0}; }
    [[nodiscard]] auto search() const noexcept -> place { return {number, way->cast(object) == nullptr ? 1 : 0}; }
  };

  static inline vtable_cache<cast_cache_size, 4> cache;
  static inline int routes;
};

template <class From, class To>
struct LINEAGE_DETAIL_PER_BINARY failures_between {
  static auto cast(void const* object) noexcept -> void const* {
    return detail::cast_by_rtti<To>(static_cast<From const*>(object));
  }

  static inline failure_cache::route route{&cast, 0};
};

#endif

#if LINEAGE_DETAIL_RTTI

template <class To, class From>
LINEAGE_DETAIL_PER_BINARY LINEAGE_DETAIL_INLINE constexpr auto cached_cast(From const* object) noexcept -> To const* {
  if (LINEAGE_DETAIL_IS_CONSTANT_EVALUATED) return dynamic_cast<To const*>(object);
  LINEAGE_DETAIL_HOST_ONLY(rtti);
#if LINEAGE_DETAIL_VTABLE_KEY
  return static_cast<To const*>(
      cast_cache::cast_in_chain(object, route_between<From const volatile, To const volatile>::route));
#else
  bool const fails = dynamic_cast<void const*>(object) == object &&
                     failure_cache::fails(typeid(*object), object, failures_between<From, To>::route);
  return fails ? nullptr : detail::cast_by_rtti<To>(object);
#endif
}

#else

template <class To, class From>
auto cached_cast(From const* object) noexcept -> To const*;

#endif

}  // namespace lineage::detail
