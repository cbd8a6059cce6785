// The cache that all casts of one binary share, on the Itanium ABI.
#pragma once

#include <lineage/detail/rtti/base_filter.hpp>
#include <lineage/detail/rtti/cache_table.hpp>
#include <lineage/detail/rtti/cast_search.hpp>

namespace lineage::detail {

/// The number of entries in each part of the cache.
inline constexpr std::size_t cast_cache_size = sizeof(void*) == 8 ? 16384 : 1024;

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// One pair of a class to cast from and a class to cast to. The numbers are 0 until the first cast.
struct cast_route {
  unsigned salt;
  unsigned number;
  std::size_t filter;  // of the name of `to`; 0 rules nothing out
  std::type_info const* from;
  std::type_info const* to;
};

/// The cache has three parts, and each key is a vtable pointer.
///
/// - The *homes* hold offsets and failures, under the key that cast_search finds to decide them. Each pair of a key
///   and a route has one entry that it may take, and the first pair to come keeps it. The entry does not name its
///   route: no two routes have one salt, so the key and the entry's position decide it. Nothing is stored with a salt
///   of 0, and so a route that has no salt finds nothing.
/// - The *filters* depend on the dynamic type alone, which the vtable names. They answer for nearly all failures that
///   found no home. So the cache needs room only for the types and their bases, and not for every pair.
/// - The *spill* holds the rest, and each answer names its route by number. It allows few probes, so that a full cache
///   adds little to the cost of the cast itself.
class LINEAGE_DETAIL_PER_BINARY cast_cache {
 public:
  /// For a single cast, which is as likely to succeed as not.
  template <class = void>
  static auto cast(void const volatile* pointer, cast_route& route) noexcept -> void const*;

  /// For a chain of casts, most of which fail. All of them read one filter, and take no homes for their failures.
  static auto cast_in_chain(void const* object, cast_route& route) noexcept -> void const* {
    return is_ruled_out(vtable_key(object), route) ? nullptr : cast_out_of_line(object, route);
  }

 private:
  enum part : std::size_t { homes = 0, filters = cast_cache_size, spill = 2 * cast_cache_size };

  enum class prospect { ruled_out, likely, unknown };

  /// Stands in place of the offset of a cast that fails. A real offset with this value is never cached.
  static constexpr int failed = -0x7fffffff;

  static inline cache_entry entries[3 * cast_cache_size];
  static inline static_listing listing;
  static inline int routes;

  LINEAGE_DETAIL_INLINE static inline auto entry(part which, std::size_t salted_key) noexcept -> cache_entry& {
    return entries[which + salted_key / home_step % cast_cache_size];
  }

  LINEAGE_DETAIL_INLINE static inline auto table(part which) noexcept -> cache_table {
    return {entries + which, cast_cache_size, cast_cache_size, which == homes ? 1U : 4U, &listing.cache.has_answers};
  }

  /// The factor is odd, so the numbers below the cache's size get different salts, and none gets 0. It is near the size
  /// over the golden ratio, so that routes which follow each other lie far apart.
  LINEAGE_DETAIL_INLINE static constexpr auto salt_for(unsigned number) noexcept -> unsigned {
    return static_cast<unsigned>(number * (cast_cache_size * 618 / 1000 | 1) % cast_cache_size * home_step);
  }

  /// An answer in the spill is the route's number, and the offset or `failed`.
  LINEAGE_DETAIL_INLINE static inline auto moved(void const* object, int offset) noexcept -> void const* {
    return offset == failed ? nullptr : static_cast<char const*>(object) + offset;
  }

  /// An answer at home is a mask and an offset. The mask spares a branch, which the caller would only repeat.
  LINEAGE_DETAIL_INLINE static inline auto masked(void const* object, place const& answer) noexcept -> void const* {
    auto const mask = static_cast<std::size_t>(static_cast<std::ptrdiff_t>(static_cast<int>(answer.key)));
    std::size_t const found = reinterpret_cast<std::size_t>(object) + static_cast<std::size_t>(answer.offset);
    return reinterpret_cast<void const*>(found & mask);  // NOLINT(performance-no-int-to-ptr)
  }

  /// Looks only at the filter's home.
  LINEAGE_DETAIL_INLINE static inline auto is_ruled_out(std::size_t key, cast_route& route) noexcept -> bool {
    cache_entry& filter = entry(filters, key);
    return LINEAGE_DETAIL_LIKELY(detail::load_acquire(filter.key) == key) &&
           rules_out(filter.answer, detail::load_relaxed(route.filter));
  }

  LINEAGE_DETAIL_NOINLINE static auto cast_out_of_line(void const* object, cast_route& route) noexcept -> void const* {
    return cast(object, route);
  }

  /// Tries the other entries that take no search. The filter and the spill come in only if the home is taken.
  LINEAGE_DETAIL_NOINLINE static auto cast_away_from_home(void const* object, cast_route& route) noexcept
      -> void const* {
    std::size_t const key = vtable_key(object);
    std::size_t const salt = detail::load_relaxed(route.salt);
    if (!cache_entry::is_open_to(detail::load_relaxed(entry(homes, key + salt).key), key)) {
      if (is_ruled_out(key, route)) return nullptr;
      cache_entry& spilt = entry(spill, key + salt);
      if (detail::load_acquire(spilt.key) == key && spilt.answer.key == detail::load_relaxed(route.number))
        return moved(object, spilt.answer.offset);
    }
    std::size_t const whole = key_of_whole(object);
    cache_entry& home = entry(homes, whole + salt);
    return detail::load_acquire(home.key) == whole ? masked(object, home.answer) : cast_slowly(object, route);
  }

  LINEAGE_DETAIL_NOINLINE static auto cast_slowly(void const* object, cast_route& route) noexcept -> void const* {
    if (detail::load_acquire(route.number) == 0 && !give_number(route))
      return cast_search::run(object, *route.from, *route.to).address;
    unsigned const number = detail::load_relaxed(route.number);
    cache_question const asked{vtable_key(object), salt_for(number), {{~0U, 0}, number, 0}};
    cache_table const spilt = table(spill);
    cache_table::outcome known{nullptr, false};
    cast_search::result found{nullptr, decider::own_vtable};
    if (prospect const chance = ask_filter(object, route); chance != prospect::ruled_out) {
      known = spilt.recall(asked, object);
      if (known.answer != nullptr) return moved(object, known.answer->offset);
      found = cast_search::run(object, *route.from, *route.to, chance == prospect::likely);
    }
    bool const fails = found.address == nullptr;
    std::ptrdiff_t const distance = fails ? failed : bytes_between(object, found.address);
    auto const offset = static_cast<int>(distance);
    if (!fits_int(distance) || (offset == failed) != fails) return found.address;
    bool const is_at_home =
        number < cast_cache_size &&
        table(homes).remember({asked.key, asked.salt, {}}, object, {{fails ? 0 : ~0U, offset}, found.decided_by});
    if (known.has_room && !is_at_home) spilt.remember(asked, object, {{number, offset}, found.decided_by});
    return found.address;
  }

  /// A filter takes far longer to make than a search, so none is made unless it can be kept.
  LINEAGE_DETAIL_INLINE static inline auto ask_filter(void const* object, cast_route& route) noexcept -> prospect {
    cache_table const all = table(filters);
    cache_question const asked{vtable_key(object), 0, {}};
    cache_table::outcome const known = all.look_up(asked);
    if (!known.has_room) return prospect::unknown;
    place const filter = known.answer != nullptr ? *known.answer : as_answer(filter_of_type(whole_type_of(object)));
    if (known.answer == nullptr) all.store(asked, filter);
    return rules_out(filter, detail::load_relaxed(route.filter)) ? prospect::ruled_out : prospect::likely;
  }

  /// No route has a number before the cache is listed. False while another thread is listing it.
  LINEAGE_DETAIL_COLD static auto give_number(cast_route& route) noexcept -> bool {
    if (!listing.is_listed(entries, 3 * cast_cache_size)) return false;
    detail::store_release(route.filter, filter_of_name(*route.to));
    auto const number = static_cast<unsigned>(add_and_fetch(routes, 1));
    if (detail::replace_if_equal(route.number, 0, number) && number < cast_cache_size)
      detail::store_release(route.salt, salt_for(number));
    return true;
  }
};

// It is a template, and defined here, only so as not to be `inline`. GCC then inlines it where that pays, as in a tight
// loop, and not at every cast.
template <class>
auto cast_cache::cast(void const volatile* pointer, cast_route& route) noexcept -> void const* {
  auto const* const object = const_cast<void const*>(pointer);
  if (object == nullptr) return nullptr;
  std::size_t const key = vtable_key(object);
  cache_entry& home = entry(homes, static_cast<unsigned>(key) + detail::load_relaxed(route.salt));
  if (LINEAGE_DETAIL_LIKELY(detail::load_acquire(home.key) == key)) return masked(object, home.answer);
  return cast_away_from_home(object, route);
}

/// Both classes are given as const volatile, so that all casts between them share a route.
template <class From, class To>
struct LINEAGE_DETAIL_PER_BINARY route_between {
  using cache = cast_cache;

  static inline cast_route route{0, 0, 0, &typeid(From), &typeid(To)};
};

#else

template <class From, class To>
struct route_between;

#endif

}  // namespace lineage::detail
