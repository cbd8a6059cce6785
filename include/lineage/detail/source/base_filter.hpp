// A Bloom filter of the names of a dynamic type and its bases. It shows at once that most casts must fail.
#pragma once

#include <lineage/detail/source/rtti_bases.hpp>
#include <lineage/detail/source/vtable_cache.hpp>

namespace lineage::detail {

#if LINEAGE_DETAIL_RTTI && LINEAGE_DETAIL_VTABLE_KEY

/// The filter bits of a type's name, at most three. Two types that same_type treats as equal get the same bits.
inline auto filter_of_name(std::type_info const& type) noexcept -> std::size_t {
  unsigned hash = 0;
  for (char const* letter = type.name(); *letter != '\0'; ++letter)
    hash = (hash ^ hash >> 15 ^ static_cast<unsigned char>(*letter)) * 0x9e3779b1U;
  auto const bit = [](unsigned number) { return std::size_t{1} << number % (8 * sizeof(std::size_t)); };
  return bit(hash >> 26) | bit(hash >> 20) | bit(hash >> 14);
}

/// The filter of a type and all its bases. It reads the same layout as for_each_base, where the record of a base is two
/// words that start with the base's type.
inline auto filter_of_type(std::type_info const& type) noexcept -> std::size_t {
  constexpr std::ptrdiff_t fields = sizeof(std::type_info);
  constexpr std::ptrdiff_t record = 2 * sizeof(void*);
  std::size_t filter = filter_of_name(type);
  base_layout const layout = base_layout_of(type);
  if (layout == base_layout::single) return filter | filter_of_type(*read_at<std::type_info const*>(&type, fields));
  int const count = layout == base_layout::table ? read_at<int>(&type, fields + 4) : 0;
  for (int i = 0; i != count; ++i)
    filter |= filter_of_type(*read_at<std::type_info const*>(&type, fields + 8 + i * record));
  return filter;
}

/// A query for vtable_cache.hpp. The answer is the complement of the type's filter, stored in the bytes of a `place`.
struct filter_query {
  std::size_t key;
  void const* object;

  LINEAGE_DETAIL_INLINE static inline auto query_about(filter_query asked) noexcept -> filter_query { return asked; }

  LINEAGE_DETAIL_INLINE static constexpr auto salt() noexcept -> std::size_t { return 0; }
  LINEAGE_DETAIL_INLINE static constexpr auto accepts(place /*answer*/) noexcept -> bool { return true; }

  [[nodiscard]] auto search() const noexcept -> place {
    auto const* const type =
        read_at<std::type_info const*>(read_at<void const*>(object, 0), -std::ptrdiff_t{sizeof(void*)});
    return __builtin_bit_cast(place, ~std::uint64_t{filter_of_type(*type)});
  }

  /// Whether the type surely has no base whose name has this filter.
  LINEAGE_DETAIL_INLINE static inline auto rules_out(place answer, std::size_t name) noexcept -> bool {
    return (__builtin_bit_cast(std::uint64_t, answer) & name) != 0;
  }
};

#endif

}  // namespace lineage::detail
